import { newTermsSchema, termQuerySchema } from '@/lib/matching/schemas';
import { readJson, readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { addTerms } from '@/lib/server/vocabulary/add-terms';
import { listTerms } from '@/lib/server/vocabulary/read-terms';

export const GET = route<'header'>(async (request, context, { header }) =>
  Response.json(await listTerms(context, header, readQuery(request, termQuerySchema))),
);

export const POST = route<'header'>(async (request, context, { header }) => {
  const { names } = await readJson(request, newTermsSchema);
  return Response.json({ terms: await addTerms(context, header, names) });
});
