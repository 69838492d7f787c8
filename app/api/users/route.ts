import { invitationSchema } from '@/lib/accounts/schemas';
import { issuePasswordLink } from '@/lib/server/accounts/passwords';
import { addUser, listUsers } from '@/lib/server/accounts/users';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { requirePerson, requireTeamMode } from '@/lib/server/policy';

export const GET = route(async (_, { db }) => Response.json({ users: await listUsers(db) }));

export const POST = route(async (request, context) => {
  requireTeamMode(context.actor);
  requirePerson(context.actor);
  const user = await addUser(context.db, await readJson(request, invitationSchema));
  return Response.json(await issuePasswordLink(context, user, 'invitation'));
});
