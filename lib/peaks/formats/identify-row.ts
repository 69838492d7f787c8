import type { Isotopologue } from '@/lib/chemistry/isotopes';
import { readNumber } from '@/lib/tables/numbers';
import { cellText } from '@/lib/tables/table';
import { invalidLabel, missingPeakValue, rowLeftOut } from '../findings';
import type { LabelReader } from './label-readers';
import type { DataRow, PeakSheet } from './peak-sheet';
import type { Report } from './report';

const SUMMARY_ROW = /^((grand |sub)?totals?|sum|mean|average):?$/i;

export interface RowIdentity {
  name: string;
  label: Isotopologue;
}

/** Gives a function that says which compound and isotopologue a row is, or reports why it is none. */
export function rowIdentifier(
  sheet: PeakSheet,
  labels: LabelReader,
  valueColumns: number[],
  report: Report,
): (row: DataRow) => RowIdentity | undefined {
  const compoundColumn = sheet.column('Compound');
  return ({ number, cells }) => {
    const name = cellText(cells[compoundColumn]);
    const label = labels.read(cells);
    if (name !== '' && label && !SUMMARY_ROW.test(name)) return { name, label };

    const hasNumbers = valueColumns.some((column) => readNumber(cells[column]).kind === 'number');
    // A row of cohort names or units, or a remark below the table.
    if (!hasNumbers && !label) return undefined;
    const written = labels.columns.map((column) => cellText(cells[column])).join(' ');
    const labelPlace = sheet.place(number, labels.columns[0]);
    if (SUMMARY_ROW.test(name) || (name === '' && !label)) report.add(rowLeftOut(sheet.place(number)));
    else if (name === '') report.add(missingPeakValue(sheet.place(number, compoundColumn), 'compound'));
    else if (written.trim() === '') report.add(missingPeakValue(labelPlace, 'isotope label'));
    else report.add(invalidLabel(labelPlace, { written, expected: labels.expected }));
    return undefined;
  };
}
