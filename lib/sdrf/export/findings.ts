import { defineFinding } from '@/lib/sheets/finding';
import { listQuoted, listWords, plural, quote } from '@/lib/sheets/wording';

export const stillMissing = defineFinding({
  code: 'still-missing',
  severity: 'warning',
  when: 'An exported study does not say what a required column needs.',
  message: ({ header, rows, all, example }: { header: string; rows: number; all: number; example?: string }) =>
    `The study does not give ${header}${rows < all ? ` for ${plural(rows, 'row')}` : ''}, and the SDRF is not valid without it. Fill it in${example ? `, such as ${quote(example)}` : ''}.`,
});

export const writtenAsUnknown = defineFinding({
  code: 'written-as-unknown',
  severity: 'info',
  when: 'An export wrote "not available" in every row of some columns.',
  message: (headers: string[]) =>
    `These say "not available" in every row: ${listWords(headers, { most: 20 })}. Fill in those that you know.`,
});

export const noStandardColumn = defineFinding({
  code: 'no-standard-column',
  severity: 'info',
  when: 'An export put something in a column that no template has.',
  message: (headers: string[]) =>
    `The templates have no column for these, so they are extra ones: ${listWords(headers, { most: 40 })}.`,
});

export const notExported = defineFinding({
  code: 'not-exported',
  severity: 'info',
  when: 'Part of an exported study has no place in SDRF.',
  message: (what: string) => `SDRF has no place for ${what}.`,
});

export const exportAssumed = defineFinding({
  code: 'export-assumed',
  severity: 'info',
  when: 'An export chose a standard term or a number.',
  message: ({ value, reason }: { value: string; reason: string }) => `${quote(value)} was written. ${reason}`,
});

export const noFactor = defineFinding({
  code: 'no-factor',
  severity: 'info',
  when: 'An export has no factor value, though its samples differ.',
  message: (properties: string[]) =>
    `No factor value says what the study compares. The samples differ in ${listQuoted(properties, { most: 12 })}.`,
});
