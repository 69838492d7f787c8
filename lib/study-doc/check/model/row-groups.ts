import { distinct, groupBy } from '@/lib/collections';
import type { Finding, Place } from '@/lib/sheets/finding';
import type { Columns } from '@/lib/sheets/profile';
import type { SheetRecord } from '@/lib/sheets/read-sheet';
import { noRowGroup, rowGroupDisagrees } from '../findings/tracers';

interface Grouped {
  row: number;
  values: { group?: number; name?: string };
  place: (key: 'group') => Place;
  isEmpty: (key: 'group') => boolean;
}

export type RowGroup<C extends Columns> = [SheetRecord<C>, ...SheetRecord<C>[]];

/** Rows with the same number, or with none but the same typed name. Any other row with no number stands alone. */
export function rowGroups<R extends Grouped>(records: R[], findings: Finding[]): [R, ...R[]][] {
  for (const { values, place, isEmpty } of records)
    if (isEmpty('group') && values.name === undefined) findings.push(noRowGroup(place('group')));
  return [...groupBy(records, ({ row, values }) => values.group ?? values.name ?? `row ${row}`).values()];
}

/** The one value that a row group has in a column. If it has several, that is reported, and `agrees` is false. */
export function sharedText<C extends Columns>(
  group: RowGroup<C>,
  key: keyof C & string,
  findings: Finding[],
  same = (text: string) => text,
): { text?: string; agrees: boolean } {
  const filled = group.filter(({ values }) => values[key] !== undefined);
  const texts = distinct(filled.map(({ values }) => String(values[key])));
  if (distinct(texts.map(same)).length <= 1) return { text: texts[0], agrees: true };
  for (const { place } of filled)
    findings.push(rowGroupDisagrees(place(key), { values: texts, rows: filled.map(({ row }) => row) }));
  return { agrees: false };
}
