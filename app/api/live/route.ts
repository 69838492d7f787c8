import { route } from '@/lib/server/http/route';

export const GET = route(() => Response.json({ status: 'ok' }));
