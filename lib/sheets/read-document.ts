import { findTable } from '@/lib/tables/headers';
import { cellText, type Table } from '@/lib/tables/table';
import type { Document, Proposal, Sheet } from './document';
import { cellAt, columnNamed, filledRows, findLayout, layoutOf, rowKey } from './layout';
import { columnsOf, type Profile, type SheetSpec } from './profile';
import { isOwnSheet, OWN_SHEETS } from './workbook/own-sheets';

/** The document in a file's tables. Undefined if none of them is a sheet of this profile. */
export function toDocument(profile: Profile, tables: Table[]): Document | undefined {
  const sheets: Sheet[] = tables.flatMap((table) =>
    isOwnSheet(table.name) ? [] : { ...table, name: table.name ?? 'Sheet1' },
  );
  const document: Document = { sheets, proposals: [] };
  if (!profile.sheets.some((spec) => findLayout(spec, document)?.indexes.size)) {
    // A text file, or a workbook of one sheet, is known by its headers.
    const [lone, ...others] = sheets.filter(({ rows }) => rows.length > 0);
    const spec = lone && others.length === 0 ? sheetByHeaders(profile, lone) : undefined;
    return lone && spec && { sheets: [{ ...lone, name: spec.name }], proposals: [] };
  }
  return { sheets, proposals: openProposals(profile, document, findTable(tables, OWN_SHEETS.proposals)) };
}

/** The sheet that most of these headers belong to, if one stands out. */
function sheetByHeaders({ sheets }: Profile, sheet: Sheet): SheetSpec | undefined {
  const [best, second] = sheets
    .map((spec) => {
      const { indexes, headerRow } = layoutOf(spec, sheet);
      const headers = (sheet.rows[headerRow - 1] ?? []).filter((header) => header !== null).length;
      const lacking = columnsOf(spec).filter(
        (column) => column.need === 'required' && !column.computed && !indexes.has(column),
      );
      return { spec, fits: indexes.size * 2 > headers, score: indexes.size - lacking.length / 2 };
    })
    .filter(({ fits, score }) => fits && score > 0.5)
    .sort((a, b) => b.score - a.score);
  return best && best.score > (second?.score ?? 0) ? best.spec : undefined;
}

/** The recorded proposals whose cells still hold the proposed value. Rows are found by key, as they may have moved. */
function openProposals(profile: Profile, document: Document, record: Table | undefined): Proposal[] {
  const entries = (record?.rows.slice(1) ?? []).map((cells) => cells.map(cellText));
  return profile.sheets.flatMap((spec) => {
    const layout = findLayout(spec, document);
    const own = entries.filter(([sheet]) => sheet === spec.name);
    if (!layout || own.length === 0) return [];
    const rowOfKey = new Map(filledRows(layout).map((row) => [rowKey(layout, row), row]));
    const recordedKeys = new Set(own.map(([, , key]) => key));
    return own.flatMap(([, oldRow, key = '', header, proposed, reason = '']) => {
      const column = columnNamed(spec, header);
      // A row whose key was changed is still in its place, unless another recorded row has moved there.
      const row = rowOfKey.get(key) ?? (recordedKeys.has(rowKey(layout, Number(oldRow))) ? undefined : Number(oldRow));
      const value = column && row ? cellAt(layout, row, column) : null;
      if (!column || !row || value === null || typeof value === 'boolean' || String(value) !== proposed) return [];
      return { sheet: spec.name, row, column: column.header, value, reason };
    });
  });
}
