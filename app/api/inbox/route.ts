import { route } from '@/lib/server/http/route';
import { countWaiting } from '@/lib/server/submissions/describe';

export const GET = route(async (_, context) => Response.json(await countWaiting(context)));
