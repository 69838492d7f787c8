import type { Cell as ExcelCell, Worksheet } from 'exceljs';
import { ValueType } from './exceljs';
import type { Cell, Table } from '@/lib/tables/table';
import { LINK_FORMULA } from '../links';
import { restyle } from './styles';

export const DATE_FORMAT = 'yyyy-mm-dd';
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
// What Excel would turn into a formula, number or date if the cell were edited.
const FRAGILE_TEXT = /^[=+\-@]|^[\d\s.,:/eE-]+$/;

export function isFormula(cell: ExcelCell): boolean {
  return cell.type === ValueType.Formula;
}

/** Writes a value as a value: text never becomes a formula. */
export function setValue(cell: ExcelCell, value: Cell, isDateColumn = false): void {
  if (typeof value !== 'string') {
    cell.value = value;
  } else if (isDateColumn && ISO_DATE.test(value) && !Number.isNaN(Date.parse(value))) {
    cell.value = new Date(value);
    restyle(cell, { numFmt: DATE_FORMAT });
  } else {
    // In a workbook, _x0041_ is an escape for "A".
    cell.value = value.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
    if (FRAGILE_TEXT.test(value)) restyle(cell, { numFmt: '@' });
  }
}

/** Cells that are merged down a column share one value, so they are parted before one of them changes. */
function splitMerged(worksheet: Worksheet, master: ExcelCell, table: Table, isDateColumn: boolean): void {
  const { row, col } = master.fullAddress;
  const below: ExcelCell[] = [];
  let next = worksheet.findCell(row + 1, col);
  while (next?.master === master) {
    below.push(next);
    next = worksheet.findCell(row + below.length + 1, col);
  }
  if (below.length === 0) return;
  worksheet.unMergeCells(master.address);
  below.forEach((cell, at) => {
    setValue(cell, table.rows[row + at]?.[col - 1] ?? null, isDateColumn);
  });
}

/** Writes the cells in which `table` differs from `before`, the table that the worksheet already shows. */
export function writeValues(worksheet: Worksheet, table: Table, before?: Table, dateColumns: number[] = []): void {
  table.rows.forEach((cells, row) => {
    cells.forEach((value, column) => {
      const old = before?.rows[row]?.[column] ?? null;
      if (value === old) return;
      const cell = worksheet.getCell(row + 1, column + 1);
      // A formula with no cached value reads as empty, but it is the user's work.
      if (old === null && ((isFormula(cell) && !LINK_FORMULA.test(cell.formula)) || cell.type === ValueType.Merge))
        return;
      if (cell.isMerged) splitMerged(worksheet, cell.master, table, dateColumns.includes(column));
      setValue(cell, value, dateColumns.includes(column));
    });
  });
}
