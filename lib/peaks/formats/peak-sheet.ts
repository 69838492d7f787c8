import type { Place } from '@/lib/sheets/finding';
import { findHeaderRow } from '@/lib/tables/headers';
import { detectDecimalMark, readNumber } from '@/lib/tables/numbers';
import { cellText, isEmptyRow, type Cell, type Table } from '@/lib/tables/table';
import { nameKey } from '@/lib/tables/text';
import { invalidPeakValue } from '../findings';
import type { Report } from './report';

const EL_MAVEN_COLUMNS = new Set(
  (
    'label metaGroupId groupId goodPeakCount medMz medRt maxQuality adductName isotopeLabel compound compoundId ' +
    'formula expectedRtDiff ppmDiff parent'
  )
    .split(' ')
    .map(nameKey),
);
const OTHER_SIGNS = new Set(['Sample Header', 'Corrected Abundance', 'C13'].map(nameKey));

export const isElMavenColumn = (key: string): boolean => EL_MAVEN_COLUMNS.has(key);
export const isCountColumn = (key: string): boolean => /^[a-z]label$/.test(key);

/** R and MATLAB write `NA` and `NaN` for a formula that is missing. `Na` is sodium. */
export function formulaIn(cell: Cell | undefined): string | undefined {
  const text = cellText(cell);
  return /^(NA|NaN)?$/.test(text) ? undefined : text;
}

export interface DataRow {
  number: number;
  cells: Cell[];
}

/** A table of a peak file, with its header row found. */
export class PeakSheet {
  readonly name: string | undefined;
  readonly headerRow: number;
  readonly headers: string[];
  readonly keys: string[];
  readonly rows: DataRow[];
  private mark?: { value: ReturnType<typeof detectDecimalMark> };

  constructor(table: Table) {
    const found = findHeaderRow(table, (key) => isElMavenColumn(key) || isCountColumn(key) || OTHER_SIGNS.has(key));
    const index = found >= 0 ? found : table.rows.findIndex((row) => !isEmptyRow(row));
    this.name = table.name;
    this.headerRow = index + 1;
    this.headers = (table.rows[index] ?? []).map(cellText);
    this.keys = this.headers.map(nameKey);
    this.rows = table.rows.flatMap((cells, at) => (at > index && cells.length > 0 ? { number: at + 1, cells } : []));
  }

  /** The index of the first column with this header; -1 if there is none. */
  column(header: string): number {
    return this.keys.indexOf(nameKey(header));
  }

  has(...headers: string[]): boolean {
    return headers.every((header) => this.column(header) >= 0);
  }

  place(row?: number, column?: number): Place {
    const header = column === undefined ? undefined : this.headers[column];
    return { ...(this.name && { sheet: this.name }), ...(row && { row }), ...(header && { column: header }) };
  }

  /** The number in a cell: null if it is empty, and undefined, with a finding, if it is faulty. */
  number({ number: row, cells }: DataRow, column: number, report: Report): number | null | undefined {
    const cell = cells[column];
    const reading = readNumber(cell, typeof cell === 'string' ? this.decimalMark() : undefined);
    if (reading.kind === 'empty') return null;
    if (reading.kind === 'number' && reading.value >= 0) return reading.value;
    const fault =
      reading.kind === 'ambiguous'
        ? `could be ${reading.values.join(' or ')}: the file does not show which mark is the decimal separator`
        : reading.kind === 'number'
          ? 'is negative'
          : 'is not a number';
    report.add(invalidPeakValue(this.place(row, column), { written: cellText(cell), fault }));
    return undefined;
  }

  private decimalMark(): ReturnType<typeof detectDecimalMark> {
    this.mark ??= { value: detectDecimalMark(this.cells()) };
    return this.mark.value;
  }

  private *cells(): Iterable<Cell> {
    for (const { cells } of this.rows) yield* cells;
  }
}
