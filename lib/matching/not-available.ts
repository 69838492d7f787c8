import { NOT_AVAILABLE, UNIVERSAL } from './starter/others';

const SPELLINGS = new Set([
  NOT_AVAILABLE,
  'na',
  'n.a.',
  '#n/a',
  '-',
  '?',
  ...(UNIVERSAL[0]?.synonyms.map(({ text }) => text) ?? []),
]);

/** Whether a text says that there is no value, whatever the vocabulary holds. */
export function saysNotAvailable(text: string): boolean {
  return SPELLINGS.has(text.trim().toLowerCase());
}
