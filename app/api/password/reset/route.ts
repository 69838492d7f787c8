import { resetRequestSchema } from '@/lib/accounts/schemas';
import { requestReset } from '@/lib/server/accounts/passwords';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';

export const POST = route(async (request, context) =>
  Response.json(await requestReset(context, (await readJson(request, resetRequestSchema)).email)),
);
