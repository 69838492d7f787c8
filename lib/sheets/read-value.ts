import { readDate } from '@/lib/tables/dates';
import { readNumber, type DecimalMark } from '@/lib/tables/numbers';
import { cellText, type Cell } from '@/lib/tables/table';
import { ambiguousDate, ambiguousNumber, invalidDate, invalidValue } from './cell-findings';
import type { Column } from './columns';
import type { Finding, Place } from './finding';
import { listQuoted } from './wording';

const LONGEST_NAME = 256;
// What data-frame libraries write for an empty cell.
const WRITTEN_FOR_EMPTY = new Set(['nan', 'NaT', '<NA>']);
const SPREADSHEET_ERROR = /^#(REF!|VALUE!|NAME\?|DIV\/0!|N\/A|NUM!|NULL!|SPILL!|CALC!)$/;

export type ValueReading = { value?: string | number; finding?: Finding };
type Of<Type> = Extract<Column, { type: Type }>;

/** A cell as its column's type. An empty cell gives neither a value nor a finding. */
export function readValue(column: Column, cell: Cell, place: Place, mark?: DecimalMark | 'both'): ValueReading {
  const written = cellText(cell);
  if (cell === null || WRITTEN_FOR_EMPTY.has(written)) return {};
  if (SPREADSHEET_ERROR.test(written) && !column.computed) {
    return {
      finding: invalidValue(place, {
        written,
        expected: 'a value, but the error of a formula. Mend the formula, or type the value',
      }),
    };
  }
  switch (column.type) {
    case 'text':
      return readText(column, written, place);
    case 'choice':
      return readChoice(column, written, place);
    case 'date':
      return readDateValue(cell, place);
    default:
      return readNumberValue(column, cell, place, mark);
  }
}

function readText({ long, maxLength = LONGEST_NAME }: Of<'text'>, written: string, place: Place): ValueReading {
  if (long || written.length <= maxLength) return { value: written };
  return { finding: invalidValue(place, { written, expected: `within the limit of ${maxLength} characters` }) };
}

function readChoice({ choices, spellings = {} }: Of<'choice'>, written: string, place: Place): ValueReading {
  const key = written.normalize('NFKC').toLowerCase();
  const value =
    choices.find((choice) => choice.toLowerCase() === key) ??
    (Object.hasOwn(spellings, key) ? spellings[key] : undefined);
  if (value !== undefined) return value === '' ? {} : { value };
  return { finding: invalidValue(place, { written, expected: listQuoted(choices, { joiner: 'or', most: 8 }) }) };
}

export function readDateValue(cell: Cell, place: Place): { value?: string; finding?: Finding } {
  const reading = readDate(cell);
  const written = cellText(cell);
  if (reading.kind === 'ambiguous') return { finding: ambiguousDate(place, { written, dates: reading.dates }) };
  if (reading.kind === 'invalid') return { finding: invalidDate(place, written) };
  return reading.kind === 'date' ? { value: reading.date } : {};
}

function readNumberValue(
  column: Of<'number' | 'integer'>,
  cell: Cell,
  place: Place,
  mark?: DecimalMark | 'both',
): ValueReading {
  const { min = -Infinity, max = Infinity, unit } = column;
  const reading = readNumber(cell, mark);
  const written = cellText(cell);
  if (reading.kind === 'empty') return {};
  if (reading.kind === 'ambiguous') return { finding: ambiguousNumber(place, { written, values: reading.values }) };
  const kind = column.type === 'integer' ? 'a whole number' : 'a number';
  if (reading.kind === 'invalid' || (column.type === 'integer' && !Number.isInteger(reading.value))) {
    const expected = unit ? `${kind}. Write the number alone, in ${unit}` : kind;
    // "26.5 g" in a column of grams needs only its unit taken off.
    const [, bare, writtenUnit = ''] = /^(\d+(?:\.\d+)?) ?(\D+)$/.exec(written) ?? [];
    const isOwnUnit =
      bare !== undefined &&
      unit !== undefined &&
      (writtenUnit === unit || (writtenUnit.length > 2 && unit.startsWith(writtenUnit.replace(/s$/, ''))));
    return {
      finding: invalidValue(place, { written, expected }, { fix: isOwnUnit ? { value: Number(bare) } : undefined }),
    };
  }
  if (reading.value >= min && reading.value <= max) return { value: reading.value };
  const expected = max === Infinity ? `${kind} of ${min} or more` : `${kind} from ${min} to ${max}`;
  return { finding: invalidValue(place, { written, expected }) };
}
