import type { Column, ColumnDeclaration } from './columns';
import type { Layout } from './layout';

export type Columns = Record<string, ColumnDeclaration>;

interface SheetOptions<Key> {
  help: string;
  /** The columns that tell one row from another. */
  key: Key[];
  /** A finished document has at least one row here. */
  needsRow?: boolean;
  hiddenWhenEmpty?: boolean;
  /** Kept for StudyDock's own use, and never shown. */
  internal?: boolean;
}

export interface SheetSpec<C extends Columns = Columns> extends SheetOptions<string> {
  name: string;
  columns: { [Key in keyof C]: C[Key] & Column };
}

/** One kind of document: its sheets, in workbook order. */
export interface Profile {
  title: string;
  sheets: SheetSpec[];
  /** Opens the workbook's notes, in place of the meaning of the colours. */
  help?: string[];
  /** How each computed column follows from the rest of its sheet: the values by row number. */
  derived?: Map<Column, (layout: Layout) => Map<number, string>>;
}

export function defineSheet<C extends Columns>(
  name: string,
  options: SheetOptions<keyof C & string>,
  columns: C,
): SheetSpec<C> {
  const stamped = Object.entries(columns).map(([key, column]) => [key, { ...column, sheet: name }]);
  return { name, ...options, columns: Object.fromEntries(stamped) as SheetSpec<C>['columns'] };
}

export function columnsOf(spec: SheetSpec): Column[] {
  return Object.values(spec.columns);
}

export function keyColumnsOf(spec: SheetSpec): Column[] {
  return spec.key.flatMap((key) => spec.columns[key] ?? []);
}
