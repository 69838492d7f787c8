import { editRecord } from '@/lib/server/catalog/curate';
import { catalogKind, searchCatalog } from '@/lib/server/catalog/search';
import { readJson, readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { catalogEditSchema, catalogQuerySchema } from '@/lib/study-doc/catalog/schemas';

export const GET = route<'kind'>(async (request, context, { kind }) =>
  Response.json(await searchCatalog(context, catalogKind(kind), readQuery(request, catalogQuerySchema))),
);

export const PATCH = route<'kind'>(async (request, context, { kind }) => {
  const { name, fields } = await readJson(request, catalogEditSchema);
  return Response.json({ name: await editRecord(context, catalogKind(kind), name, fields) });
});
