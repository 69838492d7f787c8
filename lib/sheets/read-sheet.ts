import { groupBy } from '@/lib/collections';
import { detectDecimalMark } from '@/lib/tables/numbers';
import { cellText, columnLetter } from '@/lib/tables/table';
import { duplicateHeader, duplicateValue, missingHeader, missingValue, unknownHeader } from './cell-findings';
import type { ValueOf } from './columns';
import type { Document } from './document';
import type { CellPlace, Finding } from './finding';
import { cellAt, filledRows, findLayout, headerKey, type Layout } from './layout';
import { columnsOf, type Columns, type SheetSpec } from './profile';
import { readValue } from './read-value';

/** One row, typed. A value is undefined if its cell is empty or faulty. */
export interface SheetRecord<C extends Columns> {
  row: number;
  values: { [Key in keyof C]?: ValueOf<C[Key]> };
  place: (key: keyof C & string) => CellPlace;
}

export interface SheetReading<C extends Columns> {
  records: SheetRecord<C>[];
  findings: Finding[];
}

/** Reads a sheet, with the checks that follow from its declaration: headers, types, required and unique values. */
export function readSheet<C extends Columns>(spec: SheetSpec<C>, document: Document): SheetReading<C> {
  const layout = findLayout(spec, document);
  if (!layout || layout.sheet.rows.length === 0) return { records: [], findings: [] };
  const findings = [...checkHeaders(layout)];
  const rows = filledRows(layout);
  const numeric = columnsOf(spec).filter(({ type }) => type === 'number' || type === 'integer');
  const mark = detectDecimalMark(rows.flatMap((row) => numeric.map((column) => cellAt(layout, row, column))));
  const present = Object.entries(layout.spec.columns).filter(([, column]) => layout.indexes.has(column));

  const records = rows.map((row) => {
    const place = (key: keyof C & string) => ({ sheet: spec.name, row, column: spec.columns[key].header });
    const values: Record<string, string | number | undefined> = {};
    for (const [key, column] of present) {
      const { value, finding } = readValue(column, cellAt(layout, row, column), place(key), mark);
      values[key] = value;
      if (finding) findings.push(finding);
      else if (value === undefined && column.need === 'required' && !column.computed)
        findings.push(missingValue(place(key), column));
    }
    return { row, values: values as SheetRecord<C>['values'], place };
  });

  for (const [key, column] of present)
    if (column.unique && !column.computed) findings.push(...checkUnique(records, [key]));
  return { records, findings };
}

function* checkHeaders({ spec, sheet, headerRow: row, indexes }: Layout): Iterable<Finding> {
  const headers = sheet.rows[row - 1] ?? [];
  const read = new Map([...indexes].map(([column, index]) => [headerKey(headers[index]), column]));
  for (const [key, places] of groupBy(headers.keys(), (index) => headerKey(headers[index]))) {
    const header = read.get(key)?.header ?? cellText(headers[places[0]]);
    const place = { sheet: spec.name, row, column: header };
    if (header === '') continue;
    if (!read.has(key)) yield unknownHeader(place, header);
    else if (places.length > 1) yield duplicateHeader(place, { header, letters: places.map(columnLetter) });
  }
  for (const column of columnsOf(spec)) {
    if (column.need !== 'required' || column.computed || indexes.has(column)) continue;
    yield missingHeader({ sheet: spec.name, row, column: column.header }, column.header);
  }
}

/** Rows that repeat a combination of values. A combination with an empty part is not checked. */
export function* checkUnique<C extends Columns>(
  records: SheetRecord<C>[],
  keys: [keyof C & string, ...(keyof C & string)[]],
): Iterable<Finding> {
  const complete = records.filter(({ values }) => keys.every((key) => values[key] !== undefined));
  const valuesOf = ({ values }: SheetRecord<C>) => keys.map((key) => String(values[key]));
  for (const group of groupBy(complete, (record) => valuesOf(record).join('\n')).values()) {
    if (group.length < 2) continue;
    const first = duplicateValue({}, { values: valuesOf(group[0]), rows: group.map(({ row }) => row) });
    for (const record of group) yield { ...first, ...record.place(keys[0]) };
  }
}
