import { nameKey } from '@/lib/tables/text';

/** What a column is declared with. The reader, the checks, the workbook and the manual all derive from it. */
interface ColumnOptions {
  header: string;
  help: string;
  /** Other headers that mean this column. */
  aliases?: string[];
  /** `conditional` means that a rule of the profile decides. */
  need?: 'required' | 'conditional' | 'optional';
  /** Not required, but highlighted while empty, since results depend on it. */
  wanted?: boolean;
  /** The workbook fills it from the other columns. */
  computed?: boolean;
  unique?: boolean;
  /** A sheet may have several columns with this header. */
  repeats?: boolean;
  hidden?: boolean;
  /** Read if present, but not written to new workbooks. */
  unwritten?: boolean;
  example?: string;
  /** The name of a list of known values, offered but not enforced. */
  suggest?: string;
  /** In characters. */
  width?: number;
}

interface TextOptions extends ColumnOptions {
  maxLength?: number;
  /** Prose, with no limit on length. */
  long?: boolean;
  /** The spreadsheet must not turn what is typed into a number or date. */
  literal?: boolean;
  /** The column whose values this one takes. */
  references?: Column;
  /** The column of whose values this one holds several, with ";" between them. */
  lists?: Column;
  /** The vocabulary whose terms are offered, by its header. */
  vocabulary?: string;
  /** A chosen term is written as `NT=name;AC=accession`. */
  termAsPairs?: boolean;
}

interface NumberOptions extends ColumnOptions {
  unit?: string;
  min?: number;
  max?: number;
}

interface ChoiceOptions extends ColumnOptions {
  choices: readonly string[];
  /** Other spellings, in lower case, and the choice that each means. */
  spellings?: Record<string, string>;
}

interface ValueTypes {
  text: string;
  number: number;
  integer: number;
  /** As `2024-03-04`. */
  date: string;
  choice: string;
}

export type ColumnDeclaration =
  | (TextOptions & { type: 'text' })
  | (NumberOptions & { type: 'number' })
  | (NumberOptions & { type: 'integer' })
  | (ColumnOptions & { type: 'date' })
  | (ChoiceOptions & { type: 'choice' });

export type Column = ColumnDeclaration & { sheet: string };
export type ValueOf<C extends ColumnDeclaration> = ValueTypes[C['type']];

export const text = (options: TextOptions) => ({ ...options, type: 'text' as const });
export const number = (options: NumberOptions) => ({ ...options, type: 'number' as const });
export const integer = (options: NumberOptions) => ({ ...options, type: 'integer' as const });
export const date = (options: ColumnOptions) => ({ ...options, type: 'date' as const });
export const choice = (options: ChoiceOptions) => ({ ...options, type: 'choice' as const });

export function referenceOf(column: Column): Column | undefined {
  return column.type === 'text' ? column.references : undefined;
}

/** Whether this is the column's header or one of its aliases. */
export function isCalled({ header, aliases = [] }: Column, written: string): boolean {
  return [header, ...aliases].some((name) => nameKey(name) === nameKey(written));
}

/** Whether an empty cell of this column is work left to do. */
export function needsFilling(column: Column): boolean {
  return !column.computed && (column.need === 'required' || column.wanted === true);
}

/** A column's help in full, a sentence to an entry. */
export function describeColumn(column: Column): string[] {
  const target = referenceOf(column);
  const lines = [column.help];
  if (column.computed) lines.push('Filled in for you from the other columns.');
  else if (column.need === 'required')
    lines.push(column.unique ? 'Required, and different in every row.' : 'Required.');
  if ('unit' in column && column.unit) lines.push(`Unit: ${column.unit}.`);
  if (column.type === 'date') lines.push('Write it as 2024-03-28.');
  if (column.type === 'choice') lines.push(`One of: ${column.choices.join(', ')}.`);
  if (target) lines.push(`The drop-down lists the ${target.sheet} sheet; add a row there for a new one.`);
  if (column.example) lines.push(`Example: ${column.example}`);
  return lines;
}
