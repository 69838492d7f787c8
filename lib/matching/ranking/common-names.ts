import { wordsOf } from '../language/words';
import { STARTER_TERMS } from '../starter';
import type { Field } from '../term';

const commonNames = new Map<Field, Set<string>>();

/** The letters and digits of the names that labs commonly use. */
export function commonIn(field: Field): Set<string> {
  const names = commonNames.get(field) ?? new Set(STARTER_TERMS[field]?.map(({ name }) => wordsOf(name).join('')));
  commonNames.set(field, names);
  return names;
}
