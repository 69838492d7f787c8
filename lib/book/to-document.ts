import type { Document, Link, Proposal, Question, Sheet } from '@/lib/sheets/document';
import type { CellPlace } from '@/lib/sheets/finding';
import type { Cell } from '@/lib/tables/table';
import { marksOf, type BookColumn, type Row } from './book';
import { placeIn, type BookView, type SheetView } from './view';

interface WrittenRow {
  columns: BookColumn[];
  cells: Cell[];
  hasMarks: boolean;
  follows: boolean;
}

const isSameList = <T>(a: readonly T[], b: readonly T[]) =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/**
 * Gives a function that writes a book as a document, with each text through `tidy`. Called again after an edit, it
 * gives the same objects for the rows and sheets that did not change, which is how a check knows what to skip.
 */
export function documentWriter(tidy: (text: string) => string): (view: BookView) => Document {
  const writtenRows = new WeakMap<Row, WrittenRow>();
  const headerRows = new WeakMap<BookColumn[], Cell[]>();
  const sheets = new Map<string, Sheet>();

  function writeRow(view: BookView, columns: BookColumn[], row: Row): WrittenRow {
    const old = writtenRows.get(row);
    if (old?.columns === columns && !old.follows) return old;
    const cells = columns.map(({ id }) => {
      const value = view.written(row, id);
      return typeof value === 'string' ? tidy(value) || null : value;
    });
    if (old?.columns === columns && isSameList(old.cells, cells)) return old;
    const marks = columns.flatMap(({ id }) => marksOf(row.cells[id]) ?? []);
    const written = { columns, cells, hasMarks: marks.length > 0, follows: marks.some(({ follows }) => follows) };
    writtenRows.set(row, written);
    return written;
  }

  return (view) => {
    const [proposals, links, questions] = [[] as Proposal[], [] as Link[], [] as Question[]];
    function collectMarks(sheet: SheetView, row: Row, at: number): void {
      for (const column of sheet.columns) {
        const marks = marksOf(row.cells[column.id]);
        if (!marks) continue;
        const [{ value, proposal, follows, question }, place] = [marks, placeIn(sheet, at, column)];
        if (proposal !== undefined && value !== null && typeof value !== 'boolean')
          proposals.push({ ...place, value, reason: proposal });
        if (question) questions.push({ ...place, ...question });
        const to = follows && view.placeOf(follows);
        if (to) links.push({ from: place, to: to as CellPlace });
      }
    }

    function writeSheet(sheet: SheetView): Sheet {
      const { name, hidden, above, columns } = sheet.sheet;
      const headers = headerRows.get(columns) ?? columns.map(({ header }) => tidy(header) || null);
      headerRows.set(columns, headers);
      const rows = [...above, headers];
      for (const [at, row] of sheet.sheet.rows.entries()) {
        const { cells, hasMarks } = writeRow(view, columns, row);
        rows.push(cells);
        if (hasMarks) collectMarks(sheet, row, at);
      }
      const old = sheets.get(name);
      const written = old && isSameList(old.rows, rows) ? old : { name, hidden, rows };
      sheets.set(name, written);
      return written;
    }
    return { sheets: view.sheets.map(writeSheet), proposals, links, questions };
  };
}
