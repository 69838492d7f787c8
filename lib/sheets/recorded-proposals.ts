import { cellText, type Table } from '@/lib/tables/table';
import type { Document, Proposal } from './document';
import { cellAt, filledRows, findLayout, rowKey } from './layout';
import { columnsOf, type Profile } from './profile';

/** The recorded proposals whose cells still hold the proposed value. Rows are found by key, as they may have moved. */
export function openProposals(profile: Profile, document: Document, record: Table | undefined): Proposal[] {
  const entries = (record?.rows.slice(1) ?? []).map((cells) => cells.map(cellText));
  return profile.sheets.flatMap((spec) => {
    const layout = findLayout(spec, document);
    const own = entries.filter(([sheet]) => sheet === spec.name);
    if (!layout || own.length === 0) return [];
    const rowOfKey = new Map(filledRows(layout).map((row) => [rowKey(layout, row), row]));
    const recordedKeys = new Set(own.map(([, , key]) => key));
    return own.flatMap(([, oldRow, key = '', header, proposed, reason = '', copy]) => {
      // An older workbook does not say which of the columns with this header it is.
      const occurrence = Number(copy) || 1;
      const column = columnsOf(spec).filter((each) => each.header === header)[occurrence - 1];
      // A row whose key was changed is still in its place, unless another recorded row has moved there.
      const row = rowOfKey.get(key) ?? (recordedKeys.has(rowKey(layout, Number(oldRow))) ? undefined : Number(oldRow));
      const value = column && row ? cellAt(layout, row, column) : null;
      if (!column || !row || value === null || typeof value === 'boolean' || String(value) !== proposed) return [];
      return { sheet: spec.name, row, column: column.header, ...(occurrence > 1 && { occurrence }), value, reason };
    });
  });
}
