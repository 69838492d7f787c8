import { readJson } from '@/lib/server/http/form';
import { numberIn, route } from '@/lib/server/http/route';
import { resolveComment } from '@/lib/server/submissions/collaborate';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { commentChangeSchema } from '@/lib/submissions/schemas';

export const PATCH = route<'id' | 'comment'>(async (request, context, { id, comment }) => {
  await resolveComment(context, id, numberIn(comment), (await readJson(request, commentChangeSchema)).isResolved);
  return Response.json(await describeSubmission(context, id));
});
