import { text, type ColumnDeclaration } from '@/lib/sheets/columns';
import { defineSheet, type Profile, type SheetSpec } from '@/lib/sheets/profile';
import { HEADERS, labelColumn, SEPARATOR } from './headers';

export const AUTHOR_ROW = 'Author Name';

export function samplesSheet(name: string, columns: ColumnDeclaration[]): SheetSpec {
  const help = `One row for each sample. Several values in a cell are separated by ${SEPARATOR}, and pair up across columns by their order.`;
  // An object would put a key such as 2024 before all others.
  const keyOf = (header: string) => (/^\d+$/.test(header) ? ` ${header}` : header);
  return defineSheet(
    name,
    { help, key: [labelColumn.header] },
    Object.fromEntries(columns.map((column) => [keyOf(column.header), column])),
  );
}

export function authorSheet(name: string): SheetSpec {
  return defineSheet(
    name,
    { help: 'Who submits the study.', key: ['what'] },
    {
      what: text({ header: 'Requested Information', help: `What is asked: ${AUTHOR_ROW}.` }),
      value: text({ header: 'Value', help: 'Your answer.', wanted: true, literal: true, width: 30 }),
    },
  );
}

export const samples = samplesSheet('sample_sheet', [
  labelColumn,
  ...Array.from(HEADERS.values(), ({ column }) => column),
]);
export const author = authorSheet('author_metadata');
export const sampleSheet: Profile = { title: 'Sample sheet', sheets: [samples, author] };
