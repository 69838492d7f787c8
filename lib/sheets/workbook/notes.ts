import type { Cell, Worksheet } from 'exceljs';
import { removeNote } from './exceljs';
import { COLOURS, restyle, solid, type Colour } from './styles';

/** Our part of a cell's note starts with this line, so it can be replaced without touching the user's part. */
const SIGNATURE = 'StudyDock:\n';
const LONGEST_NOTE = 2000;
const MARK_COLOURS: string[] = [COLOURS.proposal, COLOURS.error, COLOURS.warning];

export function noteText(cell: Cell): string {
  const note = cell.note as Cell['note'] | undefined;
  return typeof note === 'string' ? note : (note?.texts?.map(({ text }) => text).join('') ?? '');
}

export function addNote(cell: Cell, lines: string[]): void {
  const existing = noteText(cell);
  const start = existing.includes(SIGNATURE) ? `${existing}\n` : `${existing}${existing && '\n\n'}${SIGNATURE}`;
  // An empty cell with no style is not written, and some readers then miss its note.
  restyle(cell, { alignment: cell.alignment ?? { vertical: 'bottom' } });
  cell.note = start + lines.join('\n').slice(0, LONGEST_NOTE);
}

/** Colours a cell and says why: colour is never the only sign. */
export function mark(cell: Cell, colour: Colour, line: string): void {
  restyle(cell, { fill: solid(colour) });
  addNote(cell, [line]);
}

/** Removes the notes and colours of an earlier pass. */
export function clearMarks(worksheet: Worksheet): void {
  worksheet.eachRow({ includeEmpty: true }, (row) => {
    row.eachCell({ includeEmpty: true }, (cell) => {
      const text = noteText(cell).replaceAll('\r', '');
      const ours = text.indexOf(SIGNATURE);
      if (ours < 0) return;
      removeNote(cell);
      if (ours > 0) cell.note = text.slice(0, ours).trimEnd();
      const { fill } = cell.style;
      if (fill?.type === 'pattern' && MARK_COLOURS.includes(fill.fgColor?.argb ?? '')) {
        restyle(cell, { fill: { type: 'pattern', pattern: 'none' } });
      }
    });
  });
}
