import { findHeaderRow, findTable } from '@/lib/tables/headers';
import { cellText, isEmptyRow, type Cell } from '@/lib/tables/table';
import { nameKey } from '@/lib/tables/text';
import type { Column } from './columns';
import type { Document, Sheet } from './document';
import { columnsOf, keyColumnsOf, type SheetSpec } from './profile';

/** Where a sheet's declared columns stand in one document. */
export interface Layout {
  spec: SheetSpec;
  sheet: Sheet;
  /** As a spreadsheet numbers it. */
  headerRow: number;
  indexes: Map<Column, number>;
}

/** A header's key, less a unit that someone added: `Weight (g)`. */
export function headerKey(header: Cell | undefined): string {
  return nameKey(cellText(header)).replace(/(?<=.)[([][^()[\]]*[)\]]$/, '');
}

export function layoutOf(spec: SheetSpec, sheet: Sheet): Layout {
  const columns = columnsOf(spec);
  const known = new Set(columns.flatMap(({ header, aliases = [] }) => [header, ...aliases].map(nameKey)));
  const found = findHeaderRow(sheet, (key) => known.has(headerKey(key)));
  const headerIndex =
    found >= 0
      ? found
      : Math.max(
          0,
          sheet.rows.findIndex((row) => !isEmptyRow(row)),
        );
  const keys = (sheet.rows[headerIndex] ?? []).map(headerKey);

  const indexes = new Map<Column, number>();
  // A column's own header wins over another column's alias.
  for (const namesOf of [(column: Column) => [column.header], (column: Column) => column.aliases ?? []]) {
    for (const column of columns.filter((candidate) => !indexes.has(candidate))) {
      const taken = new Set(indexes.values());
      const names = namesOf(column).map(nameKey);
      const index = keys.findIndex((key, at) => names.includes(key) && !taken.has(at));
      if (index >= 0) indexes.set(column, index);
    }
  }
  return { spec, sheet, headerRow: headerIndex + 1, indexes };
}

export function findLayout(spec: SheetSpec, document: Document): Layout | undefined {
  const sheet = findTable(document.sheets, spec.name);
  return sheet && layoutOf(spec, sheet);
}

/** The numbers of the rows below the header that have something in a declared column. */
export function filledRows({ sheet, headerRow, indexes }: Layout): number[] {
  const columns = [...indexes.values()];
  return sheet.rows.flatMap((cells, at) =>
    at >= headerRow && columns.some((index) => cells[index] != null) ? at + 1 : [],
  );
}

export function cellAt({ sheet, indexes }: Layout, row: number, column: Column): Cell {
  return sheet.rows[row - 1]?.[indexes.get(column) ?? -1] ?? null;
}

/** What a row is known by, wherever sorting may move it. */
export function rowKey(layout: Layout, row: number): string {
  return keyColumnsOf(layout.spec)
    .map((column) => cellText(cellAt(layout, row, column)))
    .join(' | ');
}

export function columnNamed(spec: SheetSpec, header: string | undefined): Column | undefined {
  return columnsOf(spec).find((column) => column.header === header);
}
