import fs from 'node:fs';
import { median } from '@/lib/collections';
import { packIndex, unpackIndex } from '@/lib/matching/index/arrays';
import { buildIndex } from '@/lib/matching/index/build';
import { invertedSearch } from '@/lib/matching/index/candidate-search';
import { StringIndex } from '@/lib/matching/index/string-index';
import { Matcher } from '@/lib/matching/matcher';
import type { IndexedTerm } from '@/lib/matching/term';
import { cpuMs, peakMegabytes, probeInput, wallMs } from '../measure';
import { readQueries, readVocabulary } from './corpus';
import { bruteForce, vectorOf } from './scan';

export interface Job {
  file: string;
  copies?: number;
  withScan?: boolean;
}

export interface CacheCost {
  loadMs: number;
  megabytes: number;
  /** Of each prediction, in order of size. */
  times: number[];
  searchTimes: number[];
  /** Of a scan, of a prediction and of a search, taken in turns. */
  inTurns?: number[];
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

/** The machine's speed drifts, so the three take turns, a hundred texts at a time. */
function mediansInTurns(matcher: Matcher, queries: string[], parts: string[]): number[] {
  const index = matcher.segments[0]?.index as StringIndex;
  const scan = bruteForce(index);
  const contenders: [string[], (text: string) => unknown][] = [
    [queries, (text) => scan(vectorOf(index, text))],
    [queries, (text) => matcher.match(text)],
    [parts, (text) => matcher.search(text, 20)],
  ];
  const times = contenders.map((): number[] => []);
  for (let from = 0; from < queries.length; from += 100)
    contenders.forEach(([texts, action], at) => times[at]?.push(...timeEach(texts.slice(from, from + 100), action, 0)));
  return times.map(median);
}

export async function printCostOfCache(): Promise<void> {
  const { file, withScan } = probeInput<Job>();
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
  const megabytes = peakMegabytes();
  const inTurns = withScan ? mediansInTurns(matcher, queries, parts) : undefined;
  console.log(JSON.stringify({ loadMs, times, searchTimes, megabytes, inTurns } satisfies CacheCost));
}
