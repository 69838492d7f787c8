import { numberIn, route } from '@/lib/server/http/route';
import { fcircOf } from '@/lib/server/studies/plots';

export const GET = route<'id'>(async (_, { db }, { id }) => Response.json(await fcircOf(db, numberIn(id))));
