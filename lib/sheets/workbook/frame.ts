import { cellText, columnLetter } from '@/lib/tables/table';
import { describeColumn, needsFilling, type Column } from '../columns';
import { cellAt, filledRows } from '../layout';
import { internalsOf } from './exceljs';
import { addNote, noteText } from './notes';
import type { Page } from './page';
import { BOLD, restyle, solid } from './styles';
import { DATE_FORMAT } from './values';

const WIDTHS = { narrowest: 10, widest: 60, padding: 3, ofExcel: 9 };
const HIGHLIGHT_SIGN = 'SUMPRODUCT(LEN(';

/** Sets what applies to a whole column. It comes before the values, whose cells then take the column's style. */
export function formatColumns(page: Page, isNew: (column: Column) => boolean): void {
  const rows = filledRows(page.layout);
  for (const column of page.columns) {
    const target = page.worksheet.getColumn(page.letter(column));
    const longest = rows.reduce((most, row) => Math.max(most, cellText(cellAt(page.layout, row, column)).length), 0);
    const fitted = Math.max(column.header.length, column.width ?? 0, longest, WIDTHS.narrowest) + WIDTHS.padding;
    target.width = Math.max(target.width ?? WIDTHS.ofExcel, Math.min(fitted, WIDTHS.widest));
    if (!isNew(column)) continue;
    target.hidden = column.hidden ?? false;
    if (column.type === 'date') target.numFmt = DATE_FORMAT;
    if (column.type === 'text' && column.literal) target.numFmt = '@';
  }
}

export function formatHeaders(page: Page): void {
  const { headerRow } = page.layout;
  for (const column of page.columns) {
    const cell = page.cell(headerRow, column);
    const colour = column.computed
      ? 'computed'
      : column.need === 'required' || column.need === 'conditional'
        ? 'required'
        : 'optional';
    restyle(cell, {
      font: BOLD,
      fill: solid(colour),
      alignment: { vertical: 'bottom' },
      border: { bottom: { style: 'thin' } },
    });
    if (noteText(cell) === '') addNote(cell, describeColumn(column));
  }
  if (!(page.worksheet.views as Page['worksheet']['views'] | null)?.some(({ state }) => state === 'frozen')) {
    page.worksheet.views = [{ state: 'frozen', xSplit: 1, ySplit: headerRow }];
  }
}

/** A rule rather than a colour, so that a cell's highlight goes once it is filled, and new rows get theirs. */
export function highlightCellsToFill(page: Page): void {
  const { worksheet, firstRow, layout } = page;
  const internals = internalsOf(worksheet);
  internals.conditionalFormattings = internals.conditionalFormattings.filter(
    ({ rules }) => !rules.some(({ formulae }) => formulae?.[0]?.includes(HIGHLIGHT_SIGN)),
  );

  const indexes = [...layout.indexes.values()];
  const wholeRow = `$${columnLetter(Math.min(...indexes))}${firstRow}:$${columnLetter(Math.max(...indexes))}${firstRow}`;
  const rowInUse = `${HIGHLIGHT_SIGN}${wholeRow}))>0`;
  const computed = page.columns.find((column) => column.computed);
  page.columns.filter(needsFilling).forEach((column, index) => {
    const conditions = [
      `${page.letter(column)}${firstRow}=""`,
      layout.spec.needsRow ? `OR(ROW()=${firstRow},${rowInUse})` : rowInUse,
    ];
    // A typed name stands in for the columns that it is made from.
    if (computed && column.need === 'conditional') conditions.push(`$${page.letter(computed)}${firstRow}=""`);
    worksheet.addConditionalFormatting({
      ref: page.range(column),
      rules: [
        {
          type: 'expression',
          priority: 1000 + index,
          formulae: [`AND(${conditions.join(',')})`],
          style: { fill: solid('toFill') },
        },
      ],
    });
  });
}
