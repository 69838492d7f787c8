import { formRequestSchema } from '@/lib/sample-sheet/schemas';
import { readJson } from '@/lib/server/http/form';
import { route, fileReply } from '@/lib/server/http/route';
import { blankForm } from '@/lib/server/sample-sheet/blank-form';

export const POST = route(async (request, context) =>
  fileReply(await blankForm(context, await readJson(request, formRequestSchema)), 'samples.xlsx'),
);
