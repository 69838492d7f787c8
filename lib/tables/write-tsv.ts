import { stringify } from 'csv-stringify/sync';
import type { Cell } from './table';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function asPlainText(text: string): string {
  return /^'*[=+\-@]/.test(text) ? `'${text}` : text;
}

/** Undoes `asPlainText`. */
export function fromPlainText(field: string): string {
  return field.startsWith("'") && asPlainText(field) !== field ? field.slice(1) : field;
}

export function writeTsv(rows: Cell[][]): string {
  return stringify(rows, { delimiter: '\t', cast: { string: asPlainText, boolean: String } });
}
