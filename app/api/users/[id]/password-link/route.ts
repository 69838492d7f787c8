import { issuePasswordLink } from '@/lib/server/accounts/passwords';
import { findUser } from '@/lib/server/accounts/users';
import { route } from '@/lib/server/http/route';
import { requirePerson } from '@/lib/server/policy';

export const POST = route<'id'>(async (_, context, { id }) => {
  requirePerson(context.actor);
  return Response.json(await issuePasswordLink(context, await findUser(context.db, { id }), 'invitation'));
});
