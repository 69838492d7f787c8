import { AppError } from '@/lib/server/errors';
import { route } from '@/lib/server/http/route';

export const GET = route(async (_, { db, version }) => {
  await db.$queryRaw`SELECT 1`.catch(() => {
    throw new AppError('busy', 'The database does not answer.');
  });
  return Response.json({ status: 'ok', version });
});
