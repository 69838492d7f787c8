import { route } from '@/lib/server/http/route';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { readBuildForm } from '@/lib/server/study-doc/build-form';

export const POST = route(async (request, context) => {
  const { report } = await buildStudyDoc(context, await readBuildForm(request));
  return Response.json(report);
});
