import { HEADERS } from './headers';
import type { SampleStudy } from './schemas';

export type StoredValue = SampleStudy['samples'][number]['values'][number];

/** The headers that a study uses, in the order of the form. */
export function headersIn({ samples }: SampleStudy): string[] {
  const used = new Set(samples.flatMap(({ values }) => values.map(({ header }) => header)));
  return [...HEADERS.keys()].filter((header) => used.has(header));
}

/** A sample's values under a header, by position. A position with no value is undefined. */
export function valuesUnder({ values }: SampleStudy['samples'][number], header: string): (StoredValue | undefined)[] {
  const own = values.filter((value) => value.header === header);
  return Array.from({ length: Math.max(0, ...own.map(({ position }) => position + 1)) }, (_, at) =>
    own.find(({ position }) => position === at),
  );
}
