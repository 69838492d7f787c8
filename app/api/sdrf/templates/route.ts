import { offeredTemplates } from '@/lib/sdrf/schemas';
import { route } from '@/lib/server/http/route';

export const GET = route((_, { templates }) => Response.json(offeredTemplates(templates)));
