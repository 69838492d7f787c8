export interface Similar<T> {
  item: T;
  /** From 0, nothing in common, to 1. */
  score: number;
}

function trigrams(text: string): Set<string> {
  const padded = ` ${text} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)));
}

/** Finds items by the Dice similarity of their names' trigrams. The caller normalises names and queries alike. */
export function similarNames<T>(items: readonly T[], namesOf: (item: T) => string[]): (query: string) => Similar<T>[] {
  const postings = new Map<string, { item: T; size: number }[]>();
  for (const item of items) {
    for (const name of new Set(namesOf(item))) {
      const grams = trigrams(name);
      const entry = { item, size: grams.size };
      for (const gram of grams) {
        const entries = postings.get(gram);
        if (entries) entries.push(entry);
        else postings.set(gram, [entry]);
      }
    }
  }

  return (query) => {
    const grams = trigrams(query);
    const shared = new Map<{ item: T; size: number }, number>();
    for (const gram of grams)
      for (const entry of postings.get(gram) ?? []) shared.set(entry, (shared.get(entry) ?? 0) + 1);
    const best = new Map<T, number>();
    for (const [{ item, size }, count] of shared) {
      best.set(item, Math.max(best.get(item) ?? 0, (2 * count) / (size + grams.size)));
    }
    return Array.from(best, ([item, score]) => ({ item, score })).sort((a, b) => b.score - a.score);
  };
}

/** Whether one letter was added, dropped or changed, or two neighbours swapped. */
export function isOneSlipApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restA.slice(1) === restB.slice(1);
  return restA === restB || restA === b.slice(at) || a.slice(at) === restB || swapped;
}
