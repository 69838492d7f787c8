import { route } from '@/lib/server/http/route';
import { validateSdrf } from '@/lib/server/sdrf/validate';
import { readSdrfForm } from '@/lib/server/sdrf/validate-form';

export const POST = route(async (request, context) => {
  const { file, options } = await readSdrfForm(request);
  const { templates, rows, findings } = await validateSdrf(context, file, { ...options, templates: context.templates });
  return Response.json({ templates, rows, findings });
});
