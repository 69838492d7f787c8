import { needsFilling } from './columns';
import type { Document } from './document';
import { cellAt, filledRows, findLayout } from './layout';
import { columnsOf, type Profile } from './profile';

export interface LeftToFill {
  sheet: string;
  column: string;
  cells: number;
  required: boolean;
}

/** Counts the cells that the workbook highlights. One that follows another will fill itself, and is not counted. */
export function leftToFill(profile: Profile, document: Document): LeftToFill[] {
  const linked = new Set(document.links?.map(({ from }) => [from.sheet, from.row, from.column].join()));
  return profile.sheets.flatMap((spec) => {
    const layout = findLayout(spec, document);
    if (!layout) return [];
    const filled = filledRows(layout);
    const rows = filled.length === 0 && spec.needsRow ? [layout.headerRow + 1] : filled;
    const computed = columnsOf(spec).find((column) => column.computed);
    return columnsOf(spec)
      .filter(needsFilling)
      .map((column) => {
        const isOpen = (row: number) =>
          cellAt(layout, row, column) === null &&
          !linked.has([spec.name, row, column.header].join()) &&
          // A typed name stands in for the columns that it is made from.
          !(column.need === 'conditional' && computed && cellAt(layout, row, computed) !== null);
        return {
          sheet: spec.name,
          column: column.header,
          cells: rows.filter(isOpen).length,
          required: column.need !== 'optional' && column.need !== undefined,
        };
      })
      .filter(({ cells }) => cells > 0);
  });
}
