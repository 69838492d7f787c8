import { newPasswordSchema, passwordChangeSchema } from '@/lib/accounts/schemas';
import { changePassword, setPassword } from '@/lib/server/accounts/passwords';
import { readJson } from '@/lib/server/http/form';
import { done, route } from '@/lib/server/http/route';

export const POST = route(async (request, context) => {
  const { token, password } = await readJson(request, newPasswordSchema);
  await setPassword(context, token, password);
  return done();
});

export const PATCH = route(async (request, context) =>
  done(await changePassword(context, request.headers, await readJson(request, passwordChangeSchema))),
);
