import type { DataValidation, Worksheet } from 'exceljs';
import { columnLetter } from '@/lib/tables/table';
import { referenceOf, type Column } from '../columns';
import type { Question } from '../document';
import { validationsOf } from './exceljs';
import type { Page, Pages } from './page';
import { setValue } from './values';

/** Keeps lists on a hidden sheet, since a list written into its drop-down is cut at 255 characters and split at commas. */
export class Lists {
  private readonly ranges = new Map<string, string>();

  constructor(private readonly worksheet: Worksheet) {}

  rangeOf(values: readonly string[]): string {
    const key = values.join('\n');
    const known = this.ranges.get(key);
    if (known) return known;
    const letter = columnLetter(this.ranges.size);
    values.forEach((value, index) => setValue(this.worksheet.getCell(`${letter}${index + 1}`), value));
    const range = `'${this.worksheet.name}'!$${letter}$1:$${letter}$${values.length}`;
    this.ranges.set(key, range);
    return range;
  }
}

export interface DropDownSources {
  pages: Pages;
  lists: Lists;
  /** Known values, by the name in a column's `suggest`. */
  suggestions: Record<string, readonly string[]>;
  questions: readonly Question[];
}

export function addDropDowns(page: Page, sources: DropDownSources): void {
  const validations = validationsOf(page.worksheet);
  for (const column of page.columns) {
    const questions = sources.questions.filter(
      ({ sheet, column: header }) => sheet === column.sheet && header === column.header,
    );
    const validation = validationFor(column, sources);
    if (!validation && questions.length === 0) continue;
    removeValidations(validations, page.letter(column));

    // Validations may not overlap, so the column's own fills the gaps between the questions.
    let from = page.firstRow;
    const cover = (to: number) => {
      if (validation && from <= to) validations[rangeOf(page.letter(column), from, to)] = validation;
    };
    for (const { row, choices } of questions.toSorted((a, b) => a.row - b.row)) {
      cover(row - 1);
      validations[`${page.letter(column)}${row}`] = strictList(sources.lists.rangeOf(choices));
      from = row + 1;
    }
    cover(page.lastRow);
  }
}

const rangeOf = (letter: string, from: number, to: number) =>
  from === to ? letter + from : `${letter}${from}:${letter}${to}`;

function removeValidations(validations: Record<string, DataValidation>, letter: string): void {
  for (const range of Object.keys(validations)) {
    const [first = '', last = first] = range.match(/[A-Z]+/g) ?? [];
    const order = (letters: string) => letters.padStart(3);
    if (order(first) <= order(letter) && order(letter) <= order(last)) Reflect.deleteProperty(validations, range);
  }
}

const openList = (formula: string): DataValidation => ({ type: 'list', allowBlank: true, formulae: [formula] });

function strictList(formula: string): DataValidation {
  return {
    ...openList(formula),
    showErrorMessage: true,
    errorTitle: 'Not in the list',
    error: 'Choose a value from the drop-down.',
  };
}

function validationFor(column: Column, { pages, lists, suggestions }: DropDownSources): DataValidation | undefined {
  if (column.type === 'choice') return strictList(`"${column.choices.join(',')}"`);
  const target = referenceOf(column);
  const source = target && pages.get(target.sheet);
  if (target && source) return openList(growingRange(source, target));
  const known = suggestions[column.suggest ?? ''];
  return known?.length ? openList(lists.rangeOf(known)) : undefined;
}

/** A column down to its last filled cell, however many rows are added. Formulas that give "" do not count. */
function growingRange(page: Page, column: Column): string {
  const letter = page.letter(column);
  const { headerRow } = page.layout;
  // Both start at the header, which survives the deletion of any row below it.
  const all = `${page.prefix}$${letter}$${headerRow}:$${letter}$${page.lastRow}`;
  const header = `${page.prefix}$${letter}$${headerRow}`;
  return `OFFSET(${header},1,0,MAX(1,SUMPRODUCT(MAX((${all}<>"")*ROW(${all})))-${headerRow}),1)`;
}
