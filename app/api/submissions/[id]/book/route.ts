import { readJson, readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { getBook, saveChanges } from '@/lib/server/submissions/edit';
import { revisionQuerySchema, saveSchema } from '@/lib/submissions/schemas';

export const GET = route<'id'>(async (request, context, { id }) =>
  Response.json(await getBook(context, id, readQuery(request, revisionQuerySchema).revision)),
);

export const PATCH = route<'id'>(async (request, context, { id }) => {
  const { revision, changes } = await readJson(request, saveSchema);
  return Response.json({ revision: await saveChanges(context, id, revision, changes) });
});
