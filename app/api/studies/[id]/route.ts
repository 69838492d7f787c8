import { numberIn, route } from '@/lib/server/http/route';
import { describeStudy } from '@/lib/server/studies/describe';

export const GET = route<'id'>(async (_, { db }, { id }) => Response.json(await describeStudy(db, numberIn(id))));
