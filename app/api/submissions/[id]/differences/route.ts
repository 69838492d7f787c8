import { readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { compareRevisions } from '@/lib/server/submissions/edit';
import { differencesQuerySchema } from '@/lib/submissions/schemas';

export const GET = route<'id'>(async (request, context, { id }) =>
  Response.json(await compareRevisions(context, id, readQuery(request, differencesQuerySchema))),
);
