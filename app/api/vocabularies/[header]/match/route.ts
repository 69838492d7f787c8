import { matchRequestSchema } from '@/lib/matching/schemas';
import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { matchTexts } from '@/lib/server/vocabulary/match';

export const POST = route<'header'>(async (request, context, { header }) => {
  const { written, top } = await readJson(request, matchRequestSchema);
  return Response.json({ results: await matchTexts(context, header, written, top) });
});
