import type { Field, IndexedTerm, Synonym } from '../term';
import { packIndex } from './arrays';
import { buildIndex } from './build';

type Line = [id: number, code: string | null, name: string, synonyms: Synonym[], hidden: string[]];

/** Each synonym once, as last mentioned, less those that were removed and the name itself. */
export function shownSynonyms(name: string, synonyms: Synonym[], hidden: string[]): Synonym[] {
  if (synonyms.length === 0) return synonyms;
  const byText = new Map(synonyms.map((synonym) => [synonym.text, synonym]));
  for (const text of [name, ...hidden]) byText.delete(text);
  return [...byText.values()];
}

/** Terms travel from the database as pages of JSON lines, which cost nothing to hand to another thread. */
export function* termsIn(pages: readonly string[]): Iterable<IndexedTerm> {
  for (const page of pages) {
    for (const line of page.split('\n').filter(Boolean)) {
      const [id, code, name, synonyms, hidden] = JSON.parse(line) as Line;
      yield { id, code: code ?? undefined, name, synonyms: shownSynonyms(name, synonyms, hidden) };
    }
  }
}

export function indexPages({ pages, field }: { pages: string[]; field: Field }): Uint8Array {
  return packIndex(buildIndex(termsIn(pages), field));
}
