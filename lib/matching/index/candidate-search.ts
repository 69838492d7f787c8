import type { GramVector, StringIndex } from './string-index';

/** Finds the strings whose trigrams are most like a query's, best first. */
export type CandidateSearch = (query: GramVector, count: number) => number[];

/** Lists are skipped only once a string in none of the others could reach no more than this share of the best score. */
const SKIP_BELOW = 0.55;
const SHORT_LIST = 2000;
const SHORTLIST_FACTOR = 3;

/**
 * Search by the inverted index, with exact cosines. Rare trigrams go first. The lists of the commonest are not
 * walked once they could not change who leads; the leaders are looked up in them instead.
 */
export function invertedSearch(index: StringIndex): CandidateSearch {
  const { inverseNorms, byLength } = index.arrays;
  const sums = new Float32Array(index.size);
  const touched = new Int32Array(index.size);

  return (query, count) => {
    const grams = Array.from(query, ([gram, weight]) => ({
      weight,
      gain: weight * index.gramWeight(gram),
      list: index.postings(gram),
    }));
    grams.sort((a, b) => a.list.length - b.list.length);
    let [seen, best, unwalked, walked] = [0, 0, 1, 0];

    for (const { weight, gain, list } of grams) {
      if (list.length > SHORT_LIST && Math.sqrt(Math.max(0, unwalked)) < SKIP_BELOW * best) break;
      for (let at = 0; at < list.length; at++) {
        const rank = list[at] as number;
        const sum = sums[rank] as number;
        sums[rank] = sum + gain;
        if (sum === 0) touched[seen++] = rank;
        else best = Math.max(best, (sum + gain) * (inverseNorms[rank] as number));
      }
      unwalked -= weight * weight;
      walked++;
    }

    const leaders = new Leaders(walked < grams.length ? count * SHORTLIST_FACTOR : count);
    for (let at = 0; at < seen; at++) {
      const rank = touched[at] as number;
      const score = (sums[rank] as number) * (inverseNorms[rank] as number);
      if (score > leaders.least) leaders.add(rank, score);
      sums[rank] = 0;
    }
    const found = leaders.all();
    for (const { gain, list } of grams.slice(walked)) {
      for (const leader of found)
        if (includes(list, leader.rank)) leader.score += gain * (inverseNorms[leader.rank] as number);
    }
    return found
      .sort(byScore)
      .slice(0, count)
      .map(({ rank }) => byLength[rank] as number);
  };
}

const byScore = (a: { rank: number; score: number }, b: { rank: number; score: number }) =>
  b.score - a.score || a.rank - b.rank;

/** Keeps the highest scores. It sorts only when it holds twice as many as it needs. */
class Leaders {
  least = 0;
  private entries: { rank: number; score: number }[] = [];

  constructor(private readonly count: number) {}

  add(rank: number, score: number): void {
    if (this.entries.push({ rank, score }) >= 2 * this.count) this.least = this.all().at(-1)?.score ?? 0;
  }

  all(): { rank: number; score: number }[] {
    return (this.entries = this.entries.sort(byScore).slice(0, this.count));
  }
}

function includes(sorted: Int32Array, value: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}
