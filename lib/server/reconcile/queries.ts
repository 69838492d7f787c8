import { z } from 'zod';
import { groupBy } from '@/lib/collections';
import { storable, type TermView } from '@/lib/matching/schemas';
import type { VocabularyContext } from '../context';
import { AppError } from '../errors';
import { matchTexts } from '../vocabulary/match';
import { termsWithId } from '../vocabulary/read-terms';
import { knownHeaders } from '../vocabulary/vocabularies';
import { BATCH_SIZE, typeOf } from './manifest';

const LIMITS = { usual: 5, most: 100 };

export const queriesSchema = z.record(
  z.string(),
  z
    .object({
      query: storable(5000).optional(),
      type: z.union([z.string(), z.array(z.string())]).optional(),
      limit: z.number().min(0).optional(),
      properties: z.array(z.unknown()).optional(),
    })
    .refine(({ query, properties }) => query !== undefined || properties?.length, 'Needs query or properties'),
);

type Term = Pick<TermView, 'header' | 'term_id' | 'id' | 'main_string'>;

export function entityOf(
  { header, term_id, id, main_string }: Term,
  note?: string,
): { id: string; name: string; description: string } {
  return {
    id: `${header}:${term_id}`,
    name: main_string,
    description: [id.startsWith('local:') ? '' : id, note].filter(Boolean).join(' · '),
  };
}

/** The asked types that exist, or with none asked all of them. */
export async function headersFor(context: VocabularyContext, type: string | string[] = []): Promise<string[]> {
  const asked = [type].flat().filter(Boolean);
  return (await knownHeaders(context)).filter((header) => asked.length === 0 || asked.includes(header));
}

async function reconcileOne(
  context: VocabularyContext,
  { query = '', type, limit = LIMITS.usual }: z.infer<typeof queriesSchema>[string],
): Promise<object[]> {
  const top = Math.min(LIMITS.most, Math.floor(limit));
  if (query.trim() === '' || top === 0) return [];
  const found: (Term & { score: number; reason?: string; isSure: boolean })[] = [];
  for (const header of await headersFor(context, type)) {
    const [match] = await matchTexts(context, header, [query], top);
    const byId = await termsWithId(context, header, query.trim());
    if (byId.length > 0)
      found.push(
        ...byId.map((term) => ({
          ...term,
          score: 1,
          isSure: term.status === 'active' || term.status === 'unreviewed',
        })),
      );
    else if (match && match.decision !== 'none')
      found.push(
        ...match.candidates.map((candidate, at) => ({ ...candidate, isSure: at === 0 && match.decision === 'accept' })),
      );
  }
  // OpenRefine applies a match unseen, so two vocabularies that are sure of different terms make neither one.
  const isAgreed =
    groupBy(
      found.filter(({ isSure }) => isSure),
      (term) => term.main_string,
    ).size === 1;
  return found
    .sort((a, b) => b.score - a.score)
    .slice(0, top)
    .map((term, at) => ({
      ...entityOf(term, term.reason),
      type: [typeOf(term.header)],
      score: Number((100 * term.score).toFixed(2)),
      match: at === 0 && term.isSure && isAgreed,
    }));
}

export async function reconcile(context: VocabularyContext, queries: z.infer<typeof queriesSchema>): Promise<object> {
  const entries = Object.entries(queries);
  if (entries.length > BATCH_SIZE) throw new AppError('too-large', `queries: send at most ${BATCH_SIZE} at a time.`);
  const results: [string, object][] = [];
  for (const [key, query] of entries) results.push([key, { result: await reconcileOne(context, query) }]);
  return Object.fromEntries(results);
}
