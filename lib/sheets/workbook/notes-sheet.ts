import type { Workbook } from 'exceljs';
import { groupIntoProblems, type Finding } from '../finding';
import { describePlaces } from '../wording';
import { OWN_SHEETS } from './own-sheets';
import type { Pages } from './page';
import { BOLD, restyle, solid, type Colour } from './styles';
import { setValue } from './values';

const LEGEND: [Colour, string, string][] = [
  ['toFill', 'To fill in', 'The highlight goes once the cell has a value.'],
  ['proposal', 'Proposal', 'A guess. Its comment says why. Check it, and type over it if it is wrong.'],
  ['required', 'Required', 'The header of a column that needs a value. Hover over any header for help.'],
  ['computed', 'Computed', 'Filled in for you from the other columns.'],
  ['error', 'Error', 'Must be mended before the study can be loaded. The comment says how.'],
  ['warning', 'Warning', 'Probably a mistake. The comment says why.'],
];
const WIDTHS = [12, 100, 50];
const LINE_POINTS = 15;
const SEVERITY_NAMES = { error: 'Error', warning: 'Warning', info: 'Note' };

/** A visible sheet with the meaning of the colours, and each problem with a link to its first cell. */
export function writeNotesSheet(workbook: Workbook, pages: Pages, findings: readonly Finding[], help?: string[]): void {
  const sheet = workbook.addWorksheet(OWN_SHEETS.notes, { views: [{ showGridLines: false }] });
  sheet.columns = WIDTHS.map((width) => ({ width, style: { alignment: { wrapText: true, vertical: 'top' } } }));
  const addRow = (texts: string[], style: { colour?: Colour; bold?: boolean } = {}) => {
    const row = sheet.addRow([]);
    texts.forEach((text, index) => setValue(row.getCell(index + 1), text));
    // Not every program fits a row to its wrapped text.
    row.height =
      LINE_POINTS * Math.max(1, ...texts.map(({ length }, index) => Math.ceil(length / (WIDTHS[index] ?? 1))));
    if (style.colour) restyle(row.getCell(1), { fill: solid(style.colour) });
    if (style.bold) row.eachCell((cell) => restyle(cell, { font: BOLD, border: { bottom: { style: 'thin' } } }));
    return row;
  };

  addRow(help ? ['', 'How to use this workbook'] : ['Colour', 'Meaning'], { bold: true });
  if (help) help.forEach((line, at) => addRow([String(at + 1), line]));
  else for (const [colour, name, meaning] of LEGEND) addRow([name, meaning], { colour });
  if (findings.length === 0) return;

  addRow([]);
  addRow(['Kind', 'What was found', 'Where'], { bold: true });
  for (const problem of groupIntoProblems(findings)) {
    const [first] = problem;
    const where = describePlaces(problem);
    const row = addRow([SEVERITY_NAMES[first.severity], first.message, where], {
      colour: first.severity === 'info' ? undefined : first.severity,
    });
    const target = first.file === undefined ? pages.cellAt(first) : undefined;
    if (!target) continue;
    const literal = (text: string) => `"${text.slice(0, 120).replaceAll('"', '""')}"`;
    const address = `#${pages.get(first.sheet ?? '')?.prefix}${target.address}`;
    row.getCell(3).value = { formula: `HYPERLINK(${literal(address)},${literal(where)})`, result: where };
    restyle(row.getCell(3), { font: { name: 'Calibri', size: 11, underline: true, color: { argb: 'FF0B5CAD' } } });
  }
}
