import { route } from '@/lib/server/http/route';
import { requireStudy } from '@/lib/server/sample-sheet/studies';

export const GET = route<'id'>(async (_, context, { id }) => Response.json(await requireStudy(context, id)));
