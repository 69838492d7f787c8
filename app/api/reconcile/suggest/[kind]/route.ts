import { readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { suggest, suggestSchema } from '@/lib/server/reconcile/suggest';

export const GET = route<'kind'>(async (request, context, { kind }) =>
  Response.json({ result: await suggest(context, kind, readQuery(request, suggestSchema)) }),
);
