import { route } from '@/lib/server/http/route';
import { listVocabularies } from '@/lib/server/vocabulary/vocabularies';

export const GET = route(async (_, context) => Response.json({ vocabularies: await listVocabularies(context) }));
