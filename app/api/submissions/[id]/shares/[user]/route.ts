import { route } from '@/lib/server/http/route';
import { unshare } from '@/lib/server/submissions/collaborate';
import { describeSubmission } from '@/lib/server/submissions/describe';

export const DELETE = route<'id' | 'user'>(async (_, context, { id, user }) => {
  await unshare(context, id, user);
  return Response.json(await describeSubmission(context, id));
});
