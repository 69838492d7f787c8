import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Field, IndexedTerm } from '@/lib/matching/term';

export interface Query {
  field: Field;
  written: string;
  /** Empty if no term is right. */
  code: string;
  kind: 'exact' | 'inexact' | 'none';
}

function corpusFile(...parts: string[]): Buffer {
  if (!process.env.STUDYDOCK_CORPUS) throw new Error('Set STUDYDOCK_CORPUS to the folder of the corpus.');
  return fs.readFileSync(path.join(process.env.STUDYDOCK_CORPUS, 'matching', ...parts));
}

const rowsOf = (bytes: Buffer) =>
  bytes
    .toString()
    .split('\n')
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split('\t'));

export function readQueries(): Query[] {
  return rowsOf(corpusFile('queries.tsv')).map(
    ([field, written, code, , kind]) => ({ field, written, code, kind }) as Query,
  );
}

/** As the TSV importer would give them, but at once. */
export function readVocabulary(field: Field): IndexedTerm[] {
  const terms: IndexedTerm[] = [];
  for (const [, code, name = '', text = ''] of rowsOf(gunzipSync(corpusFile('vocab', `${field}.tsv.gz`)))) {
    if (terms.at(-1)?.code !== code) terms.push({ id: terms.length + 1, code, name, synonyms: [] });
    if (text !== name) terms.at(-1)?.synonyms.push({ text, scope: 'exact' });
  }
  return terms;
}
