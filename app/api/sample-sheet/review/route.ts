import { route } from '@/lib/server/http/route';
import { reviewSheet } from '@/lib/server/sample-sheet/review';
import { readSheetForm } from '@/lib/server/sample-sheet/sheet-form';

export const POST = route(async (request, context) => {
  const { file, reading } = await readSheetForm(request);
  return Response.json((await reviewSheet(context, file, reading)).review);
});
