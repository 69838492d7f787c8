import { route, withProgress } from '@/lib/server/http/route';
import { validateStudyDoc } from '@/lib/server/study-doc/validate';
import { readValidateForm } from '@/lib/server/study-doc/validate-form';

export const POST = route(async (request, context) => {
  const { source, options } = await readValidateForm(request);
  return withProgress(request, async (onProgress) => {
    const { report, annotated } = await validateStudyDoc(context, source, { ...options, onProgress });
    return { ...report, workbook: annotated && Buffer.from(annotated).toString('base64') };
  });
});
