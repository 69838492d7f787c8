import { createRequire } from 'node:module';
import type { CandidateSearch } from '@/lib/matching/index/candidate-search';
import { graphSearch, type Hnswlib } from '@/lib/matching/index/graph-search';
import type { StringIndex } from '@/lib/matching/index/string-index';
import { AppError } from '../errors';

export function loadHnswlib(): Hnswlib | undefined {
  try {
    return createRequire(import.meta.url)('hnswlib-node') as Hnswlib;
  } catch {
    return undefined;
  }
}

export function graphSearchOf(index: StringIndex): CandidateSearch {
  const hnswlib = loadHnswlib();
  if (hnswlib) return graphSearch(hnswlib, index);
  throw new AppError(
    'environment',
    'STUDYDOCK_SEARCH=hnsw needs hnswlib-node. Compile it with: npm rebuild hnswlib-node',
  );
}
