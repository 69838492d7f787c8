import type { CandidateSearch } from './candidate-search';
import { cosine, type GramVector, type StringIndex } from './string-index';

/** The part of hnswlib-node that is used. It is an optional native package, so the caller supplies it. */
export interface Hnswlib {
  HierarchicalNSW: new (
    space: 'cosine',
    dimensions: number,
  ) => {
    initIndex(size: number, links: number, effort: number): void;
    addPoint(point: number[], label: number): void;
    setEf(effort: number): void;
    searchKnn(point: number[], count: number): { neighbors: number[] };
  };
}

const GRAPH = { dimensions: 256, links: 16, buildEffort: 100, searchEffort: 200 };

/** Hashes a sparse vector into a short dense one, with random signs so that collisions cancel on average. */
function project(vector: GramVector): number[] {
  const point = Array<number>(GRAPH.dimensions).fill(0);
  for (const [at, gram] of vector.grams.entries()) {
    const weight = vector.weights[at] as number;
    const hash = Math.imul(gram + 1, 0x9e3779b1) >>> 16;
    (point[(hash >>> 1) % GRAPH.dimensions] as number) += hash & 1 ? weight : -weight;
  }
  return point;
}

/** Approximate search in an HNSW graph. What it finds is put in order by exact cosine. */
export function graphSearch({ HierarchicalNSW }: Hnswlib, index: StringIndex): CandidateSearch {
  const graph = new HierarchicalNSW('cosine', GRAPH.dimensions);
  const vectorOf = (string: number) => index.vectorOf(index.symbols(string));
  graph.initIndex(Math.max(1, index.size), GRAPH.links, GRAPH.buildEffort);
  for (let string = 0; string < index.size; string++) graph.addPoint(project(vectorOf(string)), string);
  graph.setEf(GRAPH.searchEffort);

  return (query, count) =>
    graph
      .searchKnn(project(query), Math.min(index.size, 2 * count))
      .neighbors.map((string) => ({ string, score: cosine(query, vectorOf(string)) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count);
}
