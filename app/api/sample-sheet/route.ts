import { route } from '@/lib/server/http/route';
import { readSheetForm } from '@/lib/server/sample-sheet/sheet-form';
import { submitSheet } from '@/lib/server/sample-sheet/submit';

export const POST = route(async (request, context) => {
  const { file, reading, submission } = await readSheetForm(request);
  return Response.json(await submitSheet(context, file, reading, submission));
});
