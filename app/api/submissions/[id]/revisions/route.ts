import { readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { openSubmission } from '@/lib/server/submissions/access';
import { listRevisions } from '@/lib/server/submissions/revisions';
import { pageSchema } from '@/lib/submissions/schemas';

export const GET = route<'id'>(async (request, context, { id }) =>
  Response.json(
    await listRevisions(context.db, await openSubmission(context, id, 'see'), readQuery(request, pageSchema)),
  ),
);
