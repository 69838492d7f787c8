import { exportQuerySchema } from '@/lib/sdrf/schemas';
import { writeSdrf } from '@/lib/sdrf/write';
import { readQuery } from '@/lib/server/http/form';
import { fileReply, route, wantsJson } from '@/lib/server/http/route';
import { exportSdrf } from '@/lib/server/sdrf/export';

export const GET = route(async (request, context) => {
  const { study } = readQuery(request, exportQuerySchema);
  const { document, findings } = await exportSdrf(context, study, {
    templates: context.templates,
    version: context.version,
  });
  return wantsJson(request) ? Response.json({ findings }) : fileReply(writeSdrf(document), `${study}.sdrf.tsv`);
});
