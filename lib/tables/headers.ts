import { type Table } from './table';
import { nameKey } from './text';

const ROWS_SEARCHED = 30;

/** The index of the row with the most known headers, so that titles and notes may stand above it; -1 if none has any. */
export function findHeaderRow(table: Table, isKnown: (key: string) => boolean): number {
  let best = { index: -1, known: 0 };
  table.rows.slice(0, ROWS_SEARCHED).forEach((row, index) => {
    const known = new Set(
      row
        .filter((cell) => typeof cell === 'string')
        .map(nameKey)
        .filter(isKnown),
    ).size;
    if (known > best.known) best = { index, known };
  });
  return best.index;
}

export function findTable<T extends Table>(tables: readonly T[], ...names: string[]): T | undefined {
  const keys = names.map(nameKey);
  return tables.find((table) => table.name !== undefined && keys.includes(nameKey(table.name)));
}
