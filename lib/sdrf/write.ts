import type { Document } from '@/lib/sheets/document';
import { cellText, isEmptyRow, type Cell } from '@/lib/tables/table';
import { guardFormula } from './formula-guard';
import { SdrfTable } from './table';

/** Many readers of SDRF only split at tabs, so a cell is quoted only where it could not be read otherwise. */
function writeCell(cell: Cell | undefined): string {
  const text = guardFormula(cellText(cell));
  return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The text of a `.sdrf.tsv` file. Cells are written as they are; empty rows are left out, and short ones filled up. */
export function writeSdrf(document: Document): string {
  const { cells, headerRow, columns } = new SdrfTable(document);
  const lines = cells.flatMap((row, index) => {
    if (isEmptyRow(row)) return [];
    const length = Math.max(row.findLastIndex((cell) => cell !== null) + 1, index < headerRow - 1 ? 0 : columns.length);
    return `${Array.from({ length }, (_, at) => writeCell(row[at])).join('\t')}\n`;
  });
  return lines.join('');
}
