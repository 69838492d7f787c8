import { revokeToken } from '@/lib/server/accounts/tokens';
import { done, numberIn, route } from '@/lib/server/http/route';

export const DELETE = route<'id'>(async (_, { db, actor }, { id }) => {
  await revokeToken(db, actor.id ?? '', numberIn(id));
  return done();
});
