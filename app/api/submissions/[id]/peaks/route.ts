import { route } from '@/lib/server/http/route';
import { openSubmission } from '@/lib/server/submissions/access';
import { readPeakFiles } from '@/lib/server/submissions/peak-files';

export const GET = route<'id'>(async (_, context, { id }) => {
  await openSubmission(context, id, 'see');
  return Response.json({ files: await readPeakFiles(context, id) });
});
