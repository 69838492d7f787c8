import { remembering } from '@/lib/collections';
import { isOneSlipApart, similarNames } from './similar-names';

const LEAST_SIMILARITY = 0.6;
const CLEAR_LEAD = 0.1;

const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
const digitsOf = (text: string) => text.match(/\d+/g)?.map(Number).join();

/**
 * Gives a function that finds the one name that a text was probably meant to be.
 * Numbers must agree: M1 is no slip for M2.
 */
export function closestName(names: Iterable<string>): (written: string) => string | undefined {
  const all = [...new Set(names)];
  let search: ReturnType<typeof similarNames<string>> | undefined;

  function find(written: string): string | undefined {
    search ??= similarNames(all, (name) => [fold(name), fold(name).replaceAll(' ', '')]);
    const query = fold(written);
    const candidates = [...search(query), ...search(query.replaceAll(' ', ''))].filter(
      ({ item }) => digitsOf(item) === digitsOf(written),
    );
    const slips = candidates.filter(({ item }) => query.length > 3 && isOneSlipApart(fold(item), query));
    const [best, ...rest] = [...candidates, ...slips.map(({ item }) => ({ item, score: 0.9 }))].sort(
      (a, b) => b.score - a.score,
    );
    const rival = rest.find(({ item }) => item !== best?.item);
    return best && best.score >= LEAST_SIMILARITY && best.score - (rival?.score ?? 0) >= CLEAR_LEAD - 1e-9
      ? best.item
      : undefined;
  }

  return remembering(find);
}
