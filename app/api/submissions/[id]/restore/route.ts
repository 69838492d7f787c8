import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { restoreRevision } from '@/lib/server/submissions/edit';
import { revisionSchema } from '@/lib/submissions/schemas';

export const POST = route<'id'>(async (request, context, { id }) => {
  await restoreRevision(context, id, (await readJson(request, revisionSchema)).revision);
  return Response.json(await describeSubmission(context, id));
});
