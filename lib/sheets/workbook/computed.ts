import type { Worksheet } from 'exceljs';
import type { Column } from '../columns';
import type { Link } from '../document';
import { columnNamed } from '../layout';
import type { Page, Pages } from './page';
import { restyle, solid } from './styles';
import { isFormula } from './values';

/** How far past the last filled row formulas reach. */
export const SPARE_FORMULA_ROWS = 200;

export interface ComputedColumn {
  column: Column;
  /** Gives the formula for each row. It may first lay out steps on the hidden `scratch` sheet. */
  formula: (page: Page, scratch: Worksheet) => (row: number) => string;
  /** What the formula gives, by row. Programs that do not calculate read this. */
  results: (page: Page) => Map<number, string>;
}

export function writeComputed(page: Page, scratch: Worksheet, { column, formula, results }: ComputedColumn): void {
  const formulaFor = formula(page, scratch);
  const names = results(page);
  const fill = solid('computed');
  for (let row = page.firstRow; row <= page.lastFilledRow + SPARE_FORMULA_ROWS; row++) {
    const cell = page.cell(row, column);
    const result = names.get(row) ?? '';
    const wasTyped = cell.value !== null && cell.value !== '' && !isFormula(cell) && cell.value !== result;
    if (wasTyped) continue;
    cell.value = { formula: formulaFor(row), result };
    restyle(cell, { fill, numFmt: undefined });
  }
}

export function writeLinks(pages: Pages, links: readonly Link[]): void {
  for (const { from, to } of links) {
    const [cell, source] = [pages.cellAt(from), pages.get(to.sheet)];
    const column = source && columnNamed(source.layout.spec, to.column);
    if (!cell || !source || !column || isFormula(cell)) continue;
    cell.value = { formula: `IFERROR(${source.prefix}$${source.letter(column)}$${to.row}&"","")`, result: cell.text };
  }
}
