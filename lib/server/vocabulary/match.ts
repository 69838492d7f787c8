import { setImmediate } from 'node:timers/promises';
import type { Match } from '@/lib/matching/matcher';
import type { MatchView } from '@/lib/matching/schemas';
import type { VocabularyContext } from '../context';
import { withTerms } from './read-terms';

/** So many candidates are looked up together. */
const BATCH = 1000;

/** Matches texts to a header's terms, in order. Other requests get their turn between texts. */
export async function matchTexts(
  context: VocabularyContext,
  header: string,
  texts: readonly string[],
  top: number,
): Promise<MatchView[]> {
  const matcher = await context.matchers.of(header);
  const results: MatchView[] = [];
  const step = Math.ceil(BATCH / top);
  for (let from = 0; from < texts.length; from += step) {
    const matches: (Match & { written: string })[] = [];
    for (const written of texts.slice(from, from + step)) {
      matches.push({ written, ...matcher.match(written, top) });
      await setImmediate();
    }
    const terms = new Map(
      (
        await withTerms(
          context,
          matches.flatMap(({ suggestions }) => suggestions),
        )
      ).map(({ term }) => [term.term_id, term]),
    );
    for (const { written, decision, suggestions } of matches) {
      const candidates = suggestions.flatMap(({ termId, matched, score, reason }) => {
        const term = terms.get(termId);
        return term
          ? { ...term, synonyms: undefined, valid_string: matched, score: Number(score.toFixed(4)), reason }
          : [];
      });
      results.push({
        written,
        decision: candidates[0]?.term_id === suggestions[0]?.termId ? decision : 'none',
        candidates,
      });
    }
  }
  return results;
}
