import { route, wantsJson, fileReply } from '@/lib/server/http/route';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { readBuildForm } from '@/lib/server/study-doc/build-form';
import { countBySeverity } from '@/lib/sheets/finding';

export const POST = route(async (request, context) => {
  const built = await buildStudyDoc(context, await readBuildForm(request));
  const bytes = await built.write();
  if (wantsJson(request)) return Response.json({ ...built.report, workbook: Buffer.from(bytes).toString('base64') });
  const { error, warning } = countBySeverity(built.report.findings);
  return fileReply(bytes, 'study.xlsx', {
    'StudyDock-Errors': String(error),
    'StudyDock-Warnings': String(warning),
  });
});
