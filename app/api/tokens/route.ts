import { newTokenSchema } from '@/lib/accounts/schemas';
import { createToken, listTokens } from '@/lib/server/accounts/tokens';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';

export const GET = route(async (_, { db, actor }) => Response.json({ tokens: await listTokens(db, actor.id ?? '') }));

export const POST = route(async (request, { db, actor }) =>
  Response.json(await createToken(db, actor.id ?? '', (await readJson(request, newTokenSchema)).name)),
);
