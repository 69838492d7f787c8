import type { Range } from '@/lib/book/ranges';

export interface Position {
  row: number;
  column: number;
}

/** The active cell, and the far corner of the range that it starts. */
export interface Selection extends Position {
  end?: Position;
}

export function rangeOf({ end, ...active }: Selection): Range {
  const { row, column } = end ?? active;
  return {
    top: Math.min(row, active.row),
    bottom: Math.max(row, active.row),
    left: Math.min(column, active.column),
    right: Math.max(column, active.column),
  };
}

export function selectionOf({ top, left, bottom, right }: Range): Selection {
  return { row: top, column: left, end: { row: bottom, column: right } };
}

export function within({ row, column }: Position, last: Position): Position {
  return { row: Math.max(0, Math.min(row, last.row)), column: Math.max(0, Math.min(column, last.column)) };
}

interface Bounds {
  /** It includes the empty row at the end. */
  last: Position;
  lastFilledRow: number;
  pageRows: number;
}

type Keys = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

/** The selection after a key that moves it as in Excel. Undefined for any other key. */
export function moved(
  selection: Selection,
  keys: Keys,
  { last, lastFilledRow, pageRows }: Bounds,
): Selection | undefined {
  const { key, shiftKey } = keys;
  const isFar = keys.ctrlKey || keys.metaKey;
  const { end, ...active } = selection;
  if (key === 'Enter') return within({ ...active, row: active.row + (shiftKey ? -1 : 1) }, last);
  if (key === 'Tab') {
    const width = last.column + 1;
    const at = Math.max(0, active.row * width + active.column + (shiftKey ? -1 : 1));
    return within({ row: Math.floor(at / width), column: at % width }, last);
  }
  if (isFar && key === 'a') return selectionOf({ top: 0, left: 0, bottom: lastFilledRow, right: last.column });
  if (isFar && key === ' ') return selectionOf({ ...rangeOf(selection), top: 0, bottom: lastFilledRow });
  if (shiftKey && key === ' ') return selectionOf({ ...rangeOf(selection), left: 0, right: last.column });

  const { row, column } = (shiftKey && end) || active;
  const targets: Partial<Record<string, Partial<Position>>> = {
    ArrowUp: { row: isFar ? 0 : row - 1 },
    ArrowDown: { row: isFar ? lastFilledRow : row + 1 },
    ArrowLeft: { column: isFar ? 0 : column - 1 },
    ArrowRight: { column: isFar ? last.column : column + 1 },
    PageUp: { row: row - pageRows },
    PageDown: { row: row + pageRows },
    Home: { column: 0, row: isFar ? 0 : row },
    End: { column: last.column, row: isFar ? lastFilledRow : row },
  };
  if (!targets[key]) return undefined;
  const target = within({ row, column, ...targets[key] }, last);
  return shiftKey ? { ...active, end: target } : target;
}
