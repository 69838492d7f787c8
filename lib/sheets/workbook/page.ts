import type { Cell as ExcelCell, Worksheet } from 'exceljs';
import { columnLetter } from '@/lib/tables/table';
import type { Column } from '../columns';
import type { Place } from '../finding';
import { columnNamed, type Layout } from '../layout';

/** How far past the last filled row drop-downs and highlighting reach. */
const SPARE_ROWS = 5000;

/** A sheet of the document, and the worksheet that shows it. */
export class Page {
  constructor(
    readonly layout: Layout,
    readonly worksheet: Worksheet,
  ) {}

  get firstRow(): number {
    return this.layout.headerRow + 1;
  }

  get lastFilledRow(): number {
    return Math.max(this.layout.sheet.rows.length, this.layout.headerRow);
  }

  get lastRow(): number {
    return this.lastFilledRow + SPARE_ROWS;
  }

  get columns(): Column[] {
    return [...this.layout.indexes.keys()];
  }

  /** `'Peak Annotation Files'!`, to put before a reference. */
  get prefix(): string {
    return `'${this.worksheet.name.replaceAll("'", "''")}'!`;
  }

  letter(column: Column): string {
    return columnLetter(this.layout.indexes.get(column) ?? 0);
  }

  cell(row: number, column: Column): ExcelCell {
    return this.worksheet.getCell(row, (this.layout.indexes.get(column) ?? 0) + 1);
  }

  /** The cells below a column's header. */
  range(column: Column): string {
    return `${this.letter(column)}${this.firstRow}:${this.letter(column)}${this.lastRow}`;
  }
}

/** The pages of a workbook, by their declared sheet names. */
export class Pages extends Map<string, Page> {
  cellAt({ sheet = '', row, column: header }: Place): ExcelCell | undefined {
    const page = this.get(sheet);
    const column = page && columnNamed(page.layout.spec, header);
    return row && column && page.layout.indexes.has(column) ? page.cell(row, column) : undefined;
  }
}
