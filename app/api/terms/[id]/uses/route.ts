import { route } from '@/lib/server/http/route';
import { countUse } from '@/lib/server/vocabulary/add-terms';

export const POST = route<'id'>(async (_, context, { id }) => Response.json(await countUse(context, id)));
