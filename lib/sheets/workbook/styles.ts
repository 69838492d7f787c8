import type { Cell, FillPattern } from 'exceljs';

export const COLOURS = {
  required: 'FFDCE6F1',
  optional: 'FFFFFFFF',
  computed: 'FFF2F2F2',
  toFill: 'FFFFF2B3',
  proposal: 'FFE6DDF5',
  error: 'FFF2DCDB',
  warning: 'FFFDE9D9',
} as const;

export type Colour = keyof typeof COLOURS;

export const BOLD = { name: 'Calibri', size: 11, bold: true };

export function solid(colour: Colour): FillPattern {
  return { type: 'pattern', pattern: 'solid', fgColor: { argb: COLOURS[colour] }, bgColor: { argb: COLOURS[colour] } };
}

/** Cells of a loaded workbook share style objects, so a style is replaced and never changed. */
export function restyle(cell: Cell, changes: Partial<Cell['style']>): void {
  cell.style = { ...cell.style, ...changes };
}
