import { issuePasswordLink } from '@/lib/server/accounts/passwords';
import { findUser } from '@/lib/server/accounts/users';
import { route } from '@/lib/server/http/route';

export const POST = route<'id'>(async (_, context, { id }) =>
  Response.json(await issuePasswordLink(context, await findUser(context.db, { id }), 'invitation')),
);
