import { studyQuerySchema, studyRequestSchema } from '@/lib/sample-sheet/schemas';
import { readJson, readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { listStudies, storeGivenStudy } from '@/lib/server/sample-sheet/studies';

export const GET = route(async (request, context) =>
  Response.json({ studies: await listStudies(context, readQuery(request, studyQuerySchema).author_id) }),
);

export const POST = route(async (request, context) => {
  const { author, samples } = await readJson(request, studyRequestSchema);
  return Response.json(await storeGivenStudy(context, author, samples));
});
