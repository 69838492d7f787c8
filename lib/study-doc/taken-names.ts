import type { Document } from '@/lib/sheets/document';
import type { CellPlace } from '@/lib/sheets/finding';
import { readSheet } from '@/lib/sheets/read-sheet';
import { animals, samples, study } from './sheets/design';

const LONGEST_PREFIX = 12;

export interface NameInUse {
  name: string;
  place: CellPlace;
}

/** The names in a document that must be unique in the whole database, and the studies that may already own them. */
export function uniqueNames(document: Document): Record<'studies' | 'animals' | 'samples', NameInUse[]> {
  const names = (records: { values: { name?: string }; place: (key: 'name') => CellPlace }[]) =>
    records.flatMap(({ values: { name }, place }) => (name === undefined ? [] : { name, place: place('name') }));
  return {
    studies: names(readSheet(study, document).records),
    animals: names(readSheet(animals, document).records),
    samples: names(readSheet(samples, document).records),
  };
}

/** Prefixes to try, without end: the start of the study's name, and then with a number. */
export function* candidatePrefixes(studyName = ''): Iterable<string> {
  const stem = (studyName.match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 2).join('').slice(0, LONGEST_PREFIX);
  if (stem !== '') yield `${stem}_`;
  for (let number = 2; ; number++) yield `${stem || 'exp'}${number}_`;
}
