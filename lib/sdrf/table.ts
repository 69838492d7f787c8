import type { Document } from '@/lib/sheets/document';
import type { CellPlace } from '@/lib/sheets/finding';
import { cellText, isEmptyRow, type Cell } from '@/lib/tables/table';
import { HEADER, SHEET, tidyHeader } from './headers';

const ROWS_SEARCHED = 100;

export interface TableColumn {
  /** As written. */
  header: string;
  /** What it is read as: the header in lower case, with no stray spaces. */
  name: string;
  index: number;
  /** Which of the columns with this header, from 1. */
  occurrence: number;
  /** Whether an earlier column has this name. */
  isCopy: boolean;
}

export function isCommentRow(cells: readonly Cell[]): boolean {
  return cellText(cells[0]).startsWith('#');
}

/** The index of the row that names the samples or the runs; -1 if none does. */
export function findHeaderIndex(rows: readonly Cell[][]): number {
  const isKeyHeader = (cell: Cell) => [HEADER.source, HEADER.assay].some((key) => key === tidyHeader(cellText(cell)));
  return rows.slice(0, ROWS_SEARCHED).findIndex((cells) => !isCommentRow(cells) && cells.some(isKeyHeader));
}

/** An SDRF document by its columns. Rows have the numbers that a spreadsheet shows. */
export class SdrfTable {
  readonly cells: readonly Cell[][];
  readonly headerRow: number;
  readonly columns: TableColumn[];
  /** The rows below the header that are not empty. */
  readonly rows: number[] = [];
  private readonly distinct = new Map<TableColumn, Map<string, number[]>>();

  constructor(document: Document) {
    this.cells = (document.sheets.find(({ name }) => name === SHEET) ?? document.sheets[0])?.rows ?? [];
    const named = findHeaderIndex(this.cells);
    const index = named >= 0 ? named : this.cells.findIndex((cells) => !isEmptyRow(cells) && !isCommentRow(cells));
    this.headerRow = Math.max(index, 0) + 1;
    const [copies, names] = [new Map<string, number>(), new Set<string>()];
    this.columns = Array.from(this.cells[this.headerRow - 1] ?? [], (cell, at) => {
      const [header, name] = [cellText(cell), tidyHeader(cellText(cell))];
      const column = { header, name, index: at, occurrence: (copies.get(header) ?? 0) + 1, isCopy: names.has(name) };
      copies.set(header, column.occurrence);
      names.add(name);
      return column;
    });
    for (let row = this.headerRow + 1; row <= this.cells.length; row++)
      if (!isEmptyRow(this.cells[row - 1] ?? [])) this.rows.push(row);
  }

  first(name: string): TableColumn | undefined {
    return this.columns.find((column) => column.name === name);
  }

  all(name: string): TableColumn[] {
    return this.columns.filter((column) => column.name === name);
  }

  text(row: number, { index }: TableColumn): string {
    return cellText(this.cells[row - 1]?.[index]);
  }

  place({ header, occurrence }: TableColumn, row = this.headerRow): CellPlace {
    return { sheet: SHEET, row, column: header, ...(occurrence > 1 && { occurrence }) };
  }

  /** Each distinct text of a column, with its rows. */
  values(column: TableColumn): Map<string, number[]> {
    const known = this.distinct.get(column);
    if (known) return known;
    const values = new Map<string, number[]>();
    let previous: string | undefined;
    let rows: number[] = [];
    for (const row of this.rows) {
      const text = this.text(row, column);
      // Most cells repeat the one above, and comparing is cheaper than hashing.
      if (text !== previous) {
        rows = values.get(text) ?? [];
        if (rows.length === 0) values.set(text, rows);
        previous = text;
      }
      rows.push(row);
    }
    this.distinct.set(column, values);
    return values;
  }
}
