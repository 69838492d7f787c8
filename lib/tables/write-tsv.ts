import { stringify } from 'csv-stringify/sync';
import type { Cell } from './table';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeTsv(rows: Cell[][]): string {
  const safe = (text: string) => (/^[=+\-@]/.test(text) ? `'${text}` : text);
  return stringify(rows, { delimiter: '\t', cast: { string: safe, boolean: String } });
}
