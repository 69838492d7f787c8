import { mergeSchema } from '@/lib/matching/schemas';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { mergeTerm } from '@/lib/server/vocabulary/curate';

export const POST = route<'id'>(async (request, context, { id }) =>
  Response.json(await mergeTerm(context, id, (await readJson(request, mergeSchema)).into)),
);
