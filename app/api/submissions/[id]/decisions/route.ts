import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { decide } from '@/lib/server/submissions/review';
import { decisionSchema } from '@/lib/submissions/schemas';

export const POST = route<'id'>(async (request, context, { id }) => {
  await decide(context, id, await readJson(request, decisionSchema));
  return Response.json(await describeSubmission(context, id));
});
