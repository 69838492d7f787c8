import { cellText } from '@/lib/tables/table';
import { firstRowNumber, indexesOf, isSameEntry, rowById, sheetNamed, type Book, type BookSheet } from './book';
import { applyChanges, invert, removeColumn, removeRows, setting, type Change } from './changes';
import type { Difference, Differences } from './schemas';
import type { BookView, SheetView } from './view';

const MOST_DIFFERENCES = 1000;

const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

function columnChanges(before: BookSheet, after: BookSheet): Change[] {
  const [old, kept] = [new Map(before.columns.map(({ id, header }) => [id, header])), new Set(idsOf(after.columns))];
  const { name: sheet } = after;
  return [
    ...before.columns
      .filter(({ id }) => !kept.has(id))
      .reverse()
      .flatMap(({ id }) => removeColumn(before, id)),
    ...after.columns.flatMap((column, at): Change | [] => {
      const was = old.get(column.id);
      if (was === undefined) return { type: 'add-column', sheet, after: after.columns[at - 1]?.id ?? null, column };
      return was === column.header ? [] : { type: 'rename-column', sheet, column: column.id, was, now: column.header };
    }),
  ];
}

function rowChanges(before: BookSheet, after: BookSheet): Change[] {
  const [old, kept] = [indexesOf(before), indexesOf(after)];
  const [was, now] = [idsOf(before.rows).filter((id) => kept.has(id)), idsOf(after.rows).filter((id) => old.has(id))];
  const cells = after.rows.flatMap((row) => {
    const oldRow = rowById(before, row.id);
    if (!oldRow || oldRow === row) return [];
    return after.columns.flatMap(({ id: column }) =>
      isSameEntry(oldRow.cells[column], row.cells[column])
        ? []
        : { row: row.id, column, was: oldRow.cells[column] ?? null, now: row.cells[column] ?? null },
    );
  });
  return [
    ...removeRows(before, ({ id }) => !kept.has(id)),
    ...(was.join() === now.join() ? [] : [{ type: 'order-rows' as const, sheet: after.name, was, now }]),
    ...invert(removeRows(after, ({ id }) => !old.has(id))),
    ...setting(after.name, cells),
  ];
}

function sheetChanges(before: BookSheet, after: BookSheet): Change[] {
  const columns = columnChanges(before, after);
  return [...columns, ...rowChanges(applyChanges({ sheets: [before] }, columns).sheets[0] ?? before, after)];
}

const emptied = (sheet: BookSheet): BookSheet => ({ ...sheet, columns: [], rows: [] });

/** The changes that make one book of another, whose ids come from it. Columns that were moved stay where they were. */
export function changesBetween(before: Book, after: Book): Change[] {
  const whole = (type: 'add-sheet' | 'remove-sheet', { name, hidden }: BookSheet): Change => ({
    type,
    sheet: name,
    hidden,
  });
  return [
    ...before.sheets.flatMap((sheet) =>
      sheetNamed(after, sheet.name) ? [] : [...sheetChanges(sheet, emptied(sheet)), whole('remove-sheet', sheet)],
    ),
    ...after.sheets.flatMap((sheet) => {
      const old = sheetNamed(before, sheet.name);
      return old ? sheetChanges(old, sheet) : [whole('add-sheet', sheet), ...sheetChanges(emptied(sheet), sheet)];
    }),
  ];
}

function* rowsOnlyIn(
  view: BookView,
  own: SheetView,
  other: BookSheet | undefined,
  type: 'added' | 'removed',
): Iterable<Difference> {
  for (const [at, row] of own.sheet.rows.entries()) {
    if (rowById(other, row.id)) continue;
    const values = own.columns
      .map((column) => cellText(view.shown(own, row, column)))
      .filter(Boolean)
      .join(' · ');
    if (values === '') continue;
    const place = { sheet: own.sheet.name, row: firstRowNumber(own.sheet) + at, label: view.rowLabel(own, row) };
    yield type === 'added'
      ? { type, ...place, now: values, address: { sheet: place.sheet, row: row.id, column: own.columns[0]?.id ?? '' } }
      : { type, ...place, was: values };
  }
}

function* changedCells(before: BookView, after: BookView, old: SheetView, own: SheetView): Iterable<Difference> {
  const columns = new Map([...old.columns, ...own.columns].map((column) => [column.id, column]));
  const [{ name: sheet }, headerRow] = [own.sheet, firstRowNumber(own.sheet) - 1];
  for (const { id, header: was } of old.columns) {
    const now = columns.get(id)?.header;
    if (now !== was) yield { type: 'changed', sheet, row: headerRow, label: 'Headers', column: now, was, now };
  }
  for (const [at, row] of own.sheet.rows.entries()) {
    const oldRow = rowById(old.sheet, row.id);
    if (!oldRow) continue;
    for (const { id, header: column } of columns.values()) {
      const [was, now] = [cellText(before.written(oldRow, id)), cellText(after.written(row, id))];
      if (was === now) continue;
      const address = { sheet, row: row.id, column: id };
      yield {
        type: 'changed',
        sheet,
        row: headerRow + 1 + at,
        label: after.rowLabel(own, row),
        column,
        was,
        now,
        address,
      };
    }
  }
}

/** How two revisions differ, for a person to read. */
export function* differencesBetween(before: BookView, after: BookView): Iterable<Difference> {
  for (const name of new Set([...after.book.sheets, ...before.book.sheets].map((sheet) => sheet.name))) {
    const [old, own] = [before.sheet(name), after.sheet(name)];
    if ((own ?? old)?.spec?.internal) continue;
    if (old && own) yield* changedCells(before, after, old, own);
    if (own) yield* rowsOnlyIn(after, own, old?.sheet, 'added');
    if (old) yield* rowsOnlyIn(before, old, own?.sheet, 'removed');
  }
}

/** How many there are, and the first of them. */
export function summariseDifferences(before: BookView, after: BookView): Differences {
  const found: Differences = { total: 0, differences: [] };
  for (const difference of differencesBetween(before, after))
    if (found.total++ < MOST_DIFFERENCES) found.differences.push(difference);
  return found;
}
