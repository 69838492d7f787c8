import { route, fileReply } from '@/lib/server/http/route';
import { requireStudy } from '@/lib/server/sample-sheet/studies';

export const GET = route<'id'>(async (_, context, { id }) =>
  fileReply(await context.run('writeStandardised', await requireStudy(context, id)), 'samples-standardised.xlsx'),
);
