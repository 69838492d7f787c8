import { route } from '@/lib/server/http/route';
import { openSubmission } from '@/lib/server/submissions/access';
import { reviewRow } from '@/lib/server/submissions/review';

export const GET = route<'id'>(async (_, context, { id }) =>
  Response.json(await reviewRow(context, await openSubmission(context, id, 'see'))),
);
