import { userChangeSchema } from '@/lib/accounts/schemas';
import { changeUser } from '@/lib/server/accounts/users';
import { readJson } from '@/lib/server/http/form';
import { done, route } from '@/lib/server/http/route';

export const PATCH = route<'id'>(async (request, { db }, { id }) => {
  await changeUser(db, id, await readJson(request, userChangeSchema));
  return done();
});
