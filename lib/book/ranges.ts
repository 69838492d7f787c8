// What is done to a range of the grid, as changes.
import { groupBy } from '@/lib/collections';
import { keyColumnsOf } from '@/lib/sheets/profile';
import { limits } from '@/lib/tables/limits';
import { cellText, type Cell } from '@/lib/tables/table';
import { nameKey, tidyText } from '@/lib/tables/text';
import { marksOf, valueOf, type Address, type Entry, type Row } from './book';
import { applyChanges, type Change } from './changes';
import { insertRows, newRows, writeCells } from './edits';
import { viewColumnsOf, type BookView, type ColumnView, type SheetView } from './view';

/** The rows and columns of a sheet that are on show. Below the last row is an empty one, which is added when written to. */
export interface Frame {
  view: BookView;
  sheet: SheetView;
  rows: Row[];
  columns: ColumnView[];
}

/** In a frame's indexes, with both ends included. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

interface Write {
  /** Its index in the frame. */
  row: number;
  column: ColumnView;
  entry: Entry;
}

const span = (from: number, to: number) => Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => from + at);

/** Text as it is kept in a column: a plain number in a column of numbers is one, and anything else stays as typed. */
export function typedValue(written: string, { declared }: ColumnView): Cell {
  const text = tidyText(written).slice(0, limits.cellCharacters);
  const isNumeric = declared?.type === 'number' || declared?.type === 'integer';
  return isNumeric && /^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : text || null;
}

/** A computed cell can only be emptied, which gives it back to its formula. */
function write({ view, sheet: { sheet }, rows }: Frame, writes: Write[]): Change[] {
  const kept = writes.filter(({ row, column, entry }) =>
    entry === null ? row < rows.length : !column.declared?.computed,
  );
  const added = newRows(kept.reduce((most, { row }) => Math.max(most, row + 1 - rows.length), 0));
  const insertion = insertRows(sheet, sheet.rows.length, added);
  const idOf = (at: number) => (rows[at] ?? added[at - rows.length])?.id ?? '';
  const cells = kept.map(({ row, column, entry }) => ({ sheet: sheet.name, row: idOf(row), column: column.id, entry }));
  return [...insertion, ...writeCells(applyChanges(view.book, insertion), cells)];
}

export function fillRange(
  frame: Frame,
  { top, left, bottom, right }: Range,
  entryFor: (column: ColumnView, row: number) => Entry,
): Change[] {
  const columns = frame.columns.slice(left, right + 1);
  return write(
    frame,
    span(top, bottom).flatMap((row) => columns.map((column) => ({ row, column, entry: entryFor(column, row) }))),
  );
}

/** Copies the range's first row down it, or into a single row the one above. */
export function fillDown(frame: Frame, range: Range): Change[] {
  const top = range.top === range.bottom ? range.top : range.top + 1;
  const source = frame.rows[top - 1];
  if (!source) return [];
  return fillRange(frame, { ...range, top }, ({ id }) => ({
    value: valueOf(source.cells[id]),
    follows: marksOf(source.cells[id])?.follows,
  }));
}

export function addressesIn({ sheet, rows, columns }: Frame, { top, left, bottom, right }: Range): Address[] {
  return rows
    .slice(top, bottom + 1)
    .flatMap((row) =>
      columns.slice(left, right + 1).map(({ id }) => ({ sheet: sheet.sheet.name, row: row.id, column: id })),
    );
}

export function textsIn({ view, sheet, rows, columns }: Frame, { top, left, bottom, right }: Range): string[][] {
  return rows
    .slice(top, bottom + 1)
    .map((row) => columns.slice(left, right + 1).map((column) => cellText(view.shown(sheet, row, column))));
}

export interface Pasted {
  changes: Change[];
  /** Where it went, unless it went by its headers. */
  range?: Range;
  rows: number;
  /** The headers, or numbers, of the block's columns that had no place. */
  leftOut: string[];
}

/** The sheet's column for each cell of a row, if most of them are its headers. */
function asHeaders({ spec, columns }: SheetView, cells: string[]): (ColumnView | undefined)[] | undefined {
  const found = viewColumnsOf(cells.map(tidyText), spec).map(
    ({ header, occurrence, declared }) =>
      columns.find(
        (column) => header !== '' && nameKey(column.header) === nameKey(header) && column.occurrence === occurrence,
      ) ?? columns.find((column) => declared && column.declared === declared),
  );
  const count = found.filter(Boolean).length;
  return count >= 2 && count * 2 > cells.filter(Boolean).length ? found : undefined;
}

/** Each row goes to the row with its key, or else below the last. With no key, they go down from `top`. */
function pasteByHeaders(shown: Frame, top: number, columns: (ColumnView | undefined)[], block: string[][]): Change[] {
  const { view, sheet } = shown;
  const keys = (sheet.spec ? keyColumnsOf(sheet.spec) : []).map((key) =>
    columns.findIndex((column) => column?.declared === key),
  );
  const hasKey = keys.length > 0 && !keys.includes(-1);
  const frame = hasKey ? { ...shown, rows: sheet.sheet.rows } : shown;
  const keyOf = (textAt: (at: number) => string) => keys.map(textAt).join('\t');
  const free = groupBy([...frame.rows.entries()].reverse(), ([, row]) =>
    keyOf((at) => cellText(view.written(row, columns[at]?.id ?? ''))),
  );
  const blank = keyOf(() => '');

  let next = frame.rows.length;
  const writes = block.flatMap((cells, at) => {
    const own = hasKey
      ? (free.get(keyOf((index) => tidyText(cells[index] ?? '')))?.pop() ?? free.get(blank)?.pop())
      : undefined;
    const row = hasKey ? (own?.[0] ?? next++) : top + at;
    // An empty cell says nothing about what is here already.
    return columns.flatMap((column, index) =>
      column && cells[index]?.trim() ? { row, column, entry: typedValue(cells[index], column) } : [],
    );
  });
  return write(frame, writes);
}

/** As in Excel, a block repeats to fill a range that is a multiple of it. One that starts with headers goes by them. */
export function paste(frame: Frame, range: Range, block: string[][]): Pasted {
  const [first = [], ...rest] = block;
  const headers = rest.length > 0 ? asHeaders(frame.sheet, first) : undefined;
  if (headers) {
    const filled = rest.filter((cells) => cells.some((cell) => cell.trim()));
    const leftOut = first.filter((header, at) => header && !headers[at]);
    return { changes: pasteByHeaders(frame, range.top, headers, filled), rows: filled.length, leftOut };
  }
  const [height, width] = [block.length, block.reduce((most, { length }) => Math.max(most, length), 1)];
  const reach = (from: number, to: number, size: number) => ((to - from + 1) % size === 0 ? to : from + size - 1);
  const right = reach(range.left, range.right, width);
  const target = {
    ...range,
    bottom: reach(range.top, range.bottom, height),
    right: Math.min(right, frame.columns.length - 1),
  };
  const changes = fillRange(frame, target, (column, row) =>
    typedValue(block[(row - range.top) % height]?.[(frame.columns.indexOf(column) - range.left) % width] ?? '', column),
  );
  const leftOut = span(target.right + 1, right).map((at) => `column ${at - range.left + 1}`);
  return { changes, range: target, rows: target.bottom - target.top + 1, leftOut };
}
