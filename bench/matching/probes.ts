import fs from 'node:fs';
import { packIndex, unpackIndex } from '@/lib/matching/index/arrays';
import { buildIndex } from '@/lib/matching/index/build';
import { invertedSearch } from '@/lib/matching/index/candidate-search';
import { StringIndex } from '@/lib/matching/index/string-index';
import { Matcher } from '@/lib/matching/matcher';
import type { IndexedTerm } from '@/lib/matching/term';
import { cpuMs, peakMegabytes, probeInput, wallMs } from '../measure';
import { readQueries, readVocabulary } from './corpus';

export interface Job {
  file: string;
  copies?: number;
}

export interface CacheCost {
  loadMs: number;
  megabytes: number;
  /** Of each prediction, in order of size. */
  times: number[];
  searchTimes: number[];
}

/** More taxa with the same genera and new epithets, as a taxonomy grows. */
function* grown(terms: IndexedTerm[], copies: number): Iterable<IndexedTerm> {
  for (let copy = 0; copy < copies; copy++) {
    const vary = (text: string) =>
      copy === 0
        ? text
        : text.replace(/[aeiou](?=\S*$)/g, (vowel) => 'aeiou'.charAt(('aeiou'.indexOf(vowel) + copy) % 5));
    for (const { id, name, synonyms } of terms)
      yield {
        id: id + copy * terms.length,
        name: vary(name),
        synonyms: synonyms.map(({ text, scope }) => ({ text: vary(text), scope })),
      };
  }
}

export function timeEach(texts: string[], action: (text: string) => unknown, warmUps = 1000): number[] {
  // Other texts, so that no answer is remembered.
  texts.slice(0, warmUps).forEach((text) => action(text.replace(/\w\b/g, 'x')));
  const times = texts.map((text) => {
    const before = performance.now();
    action(text);
    return performance.now() - before;
  });
  return times.sort((a, b) => a - b);
}

export const speciesQueries = (): string[] =>
  readQueries().flatMap(({ field, written }) => (field === 'species' ? written : []));

export async function printCostOfIndex(): Promise<void> {
  const { file, copies = 1 } = probeInput<Job>();
  const terms = readVocabulary('species');
  let packed: Uint8Array = new Uint8Array();
  const buildMs = await cpuMs(() => (packed = packIndex(buildIndex(grown(terms, copies), 'species'))));
  fs.writeFileSync(file, packed);
  console.log(JSON.stringify({ buildMs }));
}

export function readCached(file: string): StringIndex {
  const arrays = unpackIndex(fs.readFileSync(file));
  if (!arrays) throw new Error(`${file} is no index.`);
  return new StringIndex(arrays);
}

export async function printCostOfCache(): Promise<void> {
  const { file } = probeInput<Job>();
  let matcher = new Matcher('species', []);
  const loadMs = await wallMs(() => {
    const index = readCached(file);
    matcher = new Matcher('species', [{ index, search: invertedSearch(index) }]);
    matcher.match('mouse');
  });
  const queries = speciesQueries();
  const times = timeEach(queries, (text) => matcher.match(text));
  // From one character to eight, from the start and from within.
  const parts = queries.map((text, at) => text.slice(at % 3, (at % 3) + 1 + (at % 8)));
  const searchTimes = timeEach(parts, (text) => matcher.search(text, 20));
  console.log(JSON.stringify({ loadMs, times, searchTimes, megabytes: peakMegabytes() } satisfies CacheCost));
}
