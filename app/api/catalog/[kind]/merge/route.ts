import { mergeRecord } from '@/lib/server/catalog/curate';
import { catalogKind } from '@/lib/server/catalog/search';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { catalogMergeSchema } from '@/lib/study-doc/catalog/schemas';

export const POST = route<'kind'>(async (request, context, { kind }) => {
  const { name, into } = await readJson(request, catalogMergeSchema);
  return Response.json({ name: await mergeRecord(context, catalogKind(kind), name, into) });
});
