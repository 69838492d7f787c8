import { readQuery } from '@/lib/server/http/form';
import { numberIn, route } from '@/lib/server/http/route';
import { enrichmentOf } from '@/lib/server/studies/plots';
import { enrichmentQuerySchema } from '@/lib/studies/schemas';

export const GET = route<'id'>(async (request, { db }, { id }) =>
  Response.json(await enrichmentOf(db, numberIn(id), readQuery(request, enrichmentQuerySchema))),
);
