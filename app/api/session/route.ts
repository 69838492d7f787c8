import { signInSchema } from '@/lib/accounts/schemas';
import { signIn, signOut } from '@/lib/server/accounts/passwords';
import { readJson } from '@/lib/server/http/form';
import { done, route } from '@/lib/server/http/route';

export const GET = route((_, { actor }) => Response.json(actor));

export const POST = route(async (request, context) =>
  done(await signIn(context, await readJson(request, signInSchema))),
);

export const DELETE = route(async (request, context) => done(await signOut(context, request.headers)));
