import { defineFinding } from './finding';
import { describeRows, listQuoted, listWords, quote } from './wording';

export const missingHeader = defineFinding({
  code: 'missing-header',
  severity: 'error',
  when: 'A required column is missing.',
  message: (header: string) => `The column ${quote(header)} is missing. Add it to the header row.`,
});

export const duplicateHeader = defineFinding({
  code: 'duplicate-header',
  severity: 'error',
  when: 'A header occurs twice.',
  message: ({ header, letters }: { header: string; letters: string[] }) =>
    `Columns ${listWords(letters)} are each ${quote(header)}, and only the first is read. Merge them into one.`,
});

export const unknownHeader = defineFinding({
  code: 'unknown-header',
  severity: 'warning',
  when: 'A column is not one of the sheet’s.',
  message: (header: string) => `${quote(header)} is not a column of this sheet. It is kept, but not read.`,
});

export const missingValue = defineFinding({
  code: 'missing-value',
  severity: 'error',
  when: 'A required cell is empty.',
  message: ({ header, help }: { header: string; help: string }) => `${header} is required. ${help}`,
});

export const duplicateValue = defineFinding({
  code: 'duplicate-value',
  severity: 'error',
  when: 'A value that must be unique repeats.',
  message: ({ values, rows }: { values: string[]; rows: number[] }) =>
    `${listQuoted(values)} ${values.length > 1 ? 'stand together' : 'stands'} in ${describeRows(rows)}. Keep one of them, or make them differ.`,
});

export const invalidValue = defineFinding({
  code: 'invalid-value',
  severity: 'error',
  when: 'A value is of the wrong kind, out of range, too long or not in its list.',
  message: ({ written, expected }: { written: string; expected: string }) => `${quote(written)} is not ${expected}.`,
});

export const ambiguousNumber = defineFinding({
  code: 'ambiguous-number',
  severity: 'error',
  when: 'A number such as 1,234 has two readings.',
  message: ({ written, values }: { written: string; values: number[] }) =>
    `${quote(written)} could be ${values.join(' or ')}. Write the one that you mean.`,
});

export const invalidDate = defineFinding({
  code: 'invalid-date',
  severity: 'error',
  when: 'A date cannot be read.',
  message: (written: string) => `${quote(written)} is not a date. Write it as year-month-day, such as 2024-03-28.`,
});

const dayAndMonth = (date: string) =>
  new Date(date).toLocaleDateString('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' });

export const ambiguousDate = defineFinding({
  code: 'ambiguous-date',
  severity: 'error',
  when: 'A date such as 03/04/2021 has two readings.',
  message: ({ written, dates }: { written: string; dates: string[] }) =>
    `${quote(written)} could be ${dates.map(dayAndMonth).join(' or ')}. Write ${dates.join(' or ')}.`,
});

export const dateByColumnOrder = defineFinding({
  code: 'date-by-column-order',
  severity: 'warning',
  when: 'A date has two readings, and the other dates in its column show which is meant.',
  message: ({ written, date }: { written: string; date: string }) =>
    `${quote(written)} is read as ${dayAndMonth(date)}, with the day and month in the order of this column's other dates. Write ${date} to be sure.`,
});

export const formatsNotKept = defineFinding({
  code: 'formats-not-kept',
  severity: 'warning',
  when: 'Something other than values could not be carried over from an uploaded workbook.',
  message: (what: string) => `Every value was kept, but not ${what}. Keep your original file if you need them.`,
});

export const misspeltHeader = defineFinding({
  code: 'misspelt-header',
  severity: 'error',
  when: 'A header is one letter from a column’s. It is read as that column.',
  message: ({ written, header }: { written: string; header: string }) =>
    `The header ${quote(written)} was read as ${quote(header)}. Change it to that.`,
});

export const wrongUnit = defineFinding({
  code: 'wrong-unit',
  severity: 'error',
  when: 'A header names a unit other than its column’s.',
  message: ({ written, unit }: { written: string; unit: string }) =>
    `The header says ${quote(written)}, but this column is read in ${unit}. Convert its values, and then take the unit out of the header.`,
});

export const misnamedSheet = defineFinding({
  code: 'misnamed-sheet',
  severity: 'warning',
  when: 'A sheet’s name is one letter from a known one. It is read as that sheet.',
  message: ({ written, name }: { written: string; name: string }) =>
    `The sheet ${quote(written)} was read as ${quote(name)}. Rename it, since other programs will not find it.`,
});

export const uncalculatedFormula = defineFinding({
  code: 'uncalculated-formula',
  severity: 'error',
  when: 'A formula’s result was never saved.',
  message: () =>
    'This formula has no saved result. Open the workbook in Excel or LibreOffice and save it, or type the value.',
});

export const unconfirmedProposal = defineFinding({
  code: 'unconfirmed-proposal',
  severity: 'warning',
  when: 'A cell still holds a proposal that nobody has confirmed.',
  message: () =>
    'These values are StudyDock’s guesses, and nobody has confirmed them. Check the purple cells, then confirm them.',
});
