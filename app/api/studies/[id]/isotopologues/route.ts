import { readQuery } from '@/lib/server/http/form';
import { numberIn, route } from '@/lib/server/http/route';
import { isotopologuesOf } from '@/lib/server/studies/plots';
import { groupQuerySchema } from '@/lib/studies/schemas';

export const GET = route<'id'>(async (request, { db }, { id }) =>
  Response.json(await isotopologuesOf(db, numberIn(id), readQuery(request, groupQuerySchema).group)),
);
