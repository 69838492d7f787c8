import { route } from '@/lib/server/http/route';
import { filterValues } from '@/lib/server/studies/search';

export const GET = route(async (_, context) => Response.json(await filterValues(context)));
