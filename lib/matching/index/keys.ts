// The keys under which a string is indexed. Changing any of them needs a new INDEX_FORMAT.
import { STOP_WORDS } from '../language/lexicon';
import { broadForm } from '../language/words';

export const ALPHABET = 64;
export const GRAM_COUNT = ALPHABET ** 3;
export const EDGE = 0;

export const nextGram = (gram: number, symbol: number): number => ((gram << 6) & (GRAM_COUNT - 1)) | symbol;

/** Letters and digits have a symbol each. All other scripts share the rest. */
export function symbolOf(code: number): number {
  if (code >= 97 && code <= 122) return code - 96;
  return code >= 48 && code <= 57 ? code - 21 : 37 + (code % 27);
}

export function symbolsOf(compact: string): Uint8Array {
  const symbols = new Uint8Array(compact.length);
  for (let at = 0; at < compact.length; at++) symbols[at] = symbolOf(compact.charCodeAt(at));
  return symbols;
}

/** Calls `visit` with each trigram of some symbols, which have two edges before them and one after. */
export function forEachGram(symbols: Uint8Array, from: number, to: number, visit: (gram: number) => void): void {
  let gram = EDGE;
  for (let at = from; at <= to; at++) {
    gram = nextGram(gram, at < to ? (symbols[at] as number) : EDGE);
    visit(gram);
  }
}

/** FNV-1a, with its bits mixed so that sums of hashes stay apart. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

export const KEY_KINDS = ['compact', 'bag', 'short'] as const;
export type KeyKind = (typeof KEY_KINDS)[number];

/** Words that a name may have or lack: "HeLa cell", "adrenal gland", "type 2". */
export const OPTIONAL_WORDS = new Set(['cell', 'line', 'tissue', 'gland', 'type', 'disease']);

/** The same for the same words in any order. */
export function bagHash(content: readonly string[]): number {
  let sum = 0;
  for (const word of content) {
    const broad = broadForm(word);
    if (content.length === 1 || !OPTIONAL_WORDS.has(broad)) sum = (sum + hashOf(broad)) | 0;
  }
  return sum;
}

/** How a name is shortened: a species as "ecoli", anything else by its initials. */
export function shortForm(written: readonly string[], isSpecies: boolean): string {
  const words = isSpecies ? written : written.filter((word) => !STOP_WORDS.has(word));
  if (words.length < 2) return '';
  if (isSpecies) return (words[0]?.charAt(0) ?? '') + words.slice(1).join('');
  return words.map((word) => (word.charCodeAt(0) <= 57 ? word : word.charAt(0))).join('');
}
