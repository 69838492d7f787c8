import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { addComment } from '@/lib/server/submissions/collaborate';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { newCommentSchema } from '@/lib/submissions/schemas';

export const POST = route<'id'>(async (request, context, { id }) => {
  await addComment(context, id, await readJson(request, newCommentSchema));
  return Response.json(await describeSubmission(context, id));
});
