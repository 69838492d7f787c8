import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { act } from '@/lib/server/submissions/status';
import { actionSchema } from '@/lib/submissions/schemas';

export const POST = route<'id'>(async (request, context, { id }) => {
  await act(context, id, await readJson(request, actionSchema));
  return Response.json(await describeSubmission(context, id));
});
