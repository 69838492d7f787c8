import { termChangeSchema } from '@/lib/matching/schemas';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { changeTerm } from '@/lib/server/vocabulary/curate';
import { describeTerm } from '@/lib/server/vocabulary/read-terms';

export const GET = route<'id'>(async (_, context, { id }) => Response.json(await describeTerm(context, id)));

export const PATCH = route<'id'>(async (request, context, { id }) =>
  Response.json(await changeTerm(context, id, await readJson(request, termChangeSchema))),
);
