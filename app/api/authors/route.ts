import { route } from '@/lib/server/http/route';
import { listAuthors } from '@/lib/server/sample-sheet/studies';

export const GET = route(async (_, context) => Response.json({ authors: await listAuthors(context) }));
