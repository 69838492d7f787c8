import { formatCount, formatMegabytes, limits } from './limits';

export type UnreadableCode = 'empty-file' | 'encrypted-file' | 'damaged-file' | 'not-a-table' | 'too-large';

/** A file that gives no tables. The message completes a sentence that starts with the file's name. */
export class UnreadableFile extends Error {
  constructor(
    readonly code: UnreadableCode,
    message: string,
  ) {
    super(message);
  }
}

const SPLIT = 'Split it into smaller files.';

export const unreadable = {
  empty: () => new UnreadableFile('empty-file', 'is empty. Export or copy it again.'),
  encrypted: () =>
    new UnreadableFile('encrypted-file', 'is protected by a password. Save a copy without the password, and use that.'),
  damaged: (detail = 'is damaged or cut short, as after an interrupted copy or download') =>
    new UnreadableFile('damaged-file', `${detail}. Copy or export it again.`),
  notATable: (kind: string) =>
    new UnreadableFile('not-a-table', `is ${kind}, not a table. Use an xlsx, xls, ods, CSV or TSV file.`),
  tooManyBytes: (bytes: number, limit: number) =>
    new UnreadableFile('too-large', `has ${formatMegabytes(bytes)}; the limit is ${formatMegabytes(limit)}. ${SPLIT}`),
  tooManyUnzippedBytes: () =>
    new UnreadableFile(
      'too-large',
      `unzips to more than the limit of ${formatMegabytes(limits.unzippedBytes)}. ${SPLIT}`,
    ),
  tooMany: (what: 'rows' | 'columns') =>
    new UnreadableFile('too-large', `has more than the limit of ${formatCount(limits[what])} ${what}. ${SPLIT}`),
  tooManyCells: () =>
    new UnreadableFile(
      'too-large',
      `spans more than the limit of ${formatCount(limits.cells)} cells. Delete any stray columns far to the right, or split it into smaller files.`,
    ),
  tooManyCovered: () =>
    new UnreadableFile(
      'too-large',
      `has merged, linked or repeated ranges over more than the limit of ${formatCount(limits.coveredCells)} cells. Copy its values to a new workbook.`,
    ),
  tooManyEntries: () =>
    new UnreadableFile('too-large', `holds more than the limit of ${formatCount(limits.zipEntries)} files. ${SPLIT}`),
  tooDeep: (what: 'XML' | 'folders') =>
    new UnreadableFile(
      'too-large',
      `has ${what} nested deeper than the limit of ${limits.nesting} levels. ${what === 'XML' ? 'Export it again' : 'Use fewer folders'}.`,
    ),
  longCell: (row: number) =>
    new UnreadableFile(
      'too-large',
      `has a cell in row ${row} with more than the limit of ${formatCount(limits.cellCharacters)} characters. Shorten it.`,
    ),
};
