import { COMMON_ORGANISMS, RENAMED_ORGANISMS, STUDIED_ORGANISMS } from '../language/names/organisms';
import { wordsOf } from '../language/words';
import { STARTER_TERMS } from '../starter';
import type { Field } from '../term';

const compactOf = (name: string) => wordsOf(name).join('');
const commonNames = new Map<Field, Set<string>>();

/** The letters and digits of the names that labs commonly use. */
export function commonIn(field: Field): Set<string> {
  const names = commonNames.get(field) ?? new Set(STARTER_TERMS[field]?.map(({ name }) => compactOf(name)));
  commonNames.set(field, names);
  return names;
}

/** The same of a wider circle of organisms. */
export const STUDIED_NAMES = new Set(
  [
    ...STUDIED_ORGANISMS,
    ...COMMON_ORGANISMS.map(({ name }) => name),
    ...RENAMED_ORGANISMS.flatMap(({ name, other }) => [name, other]),
  ].map(compactOf),
);
