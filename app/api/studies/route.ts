import { readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { searchStudies } from '@/lib/server/studies/search';
import { studyQuerySchema } from '@/lib/studies/schemas';

export const GET = route(async (request, context) =>
  Response.json(await searchStudies(context, readQuery(request, studyQuerySchema))),
);
