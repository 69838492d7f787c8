import { route } from '@/lib/server/http/route';
import { factsOf } from '@/lib/server/submissions/review';

export const GET = route<'id'>(async (_, context, { id }) => Response.json(await factsOf(context, id)));
