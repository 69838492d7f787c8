import { expect, test } from 'vitest';
import { mapColumns } from '@/lib/sample-sheet/map-columns';
import { writeStandardised } from '@/lib/sample-sheet/workbooks';
import { gridToDocument, readingOf } from '@/lib/sample-sheet/workspace';
import { openExcel } from '../../support/tables';

test('own columns keep their place in the standardised workbook, whatever their names', async () => {
  const bytes = await writeStandardised({
    author: 'A',
    author_id: 'a',
    study_id: 's',
    samples: [{ label: 'm1', values: [{ header: 'comment', position: 0, written: 'ok', value: 'ok' }] }],
    other_columns: ['x', 'x', 'x 2', '2024', '30'].map((name, at) => ({ name, cells: [at] })),
  });

  const sheet = (await openExcel(bytes)).getWorksheet('sample_sheet_curated');
  expect([1, 2].map((row) => sheet.getRow(row).values.slice(1))).toEqual([
    ['sample', 'comment', 'x', 'x 2', 'x 2 3', '2024', '30'],
    ['m1', 'ok', 0, 1, 2, 3, 4],
  ]);
});

test('a column that was kept as it is stays so in the workspace', () => {
  const names = ['Sample', 'Sex', 'Time', 'Weight (g)', 'Desease', 'organ id', 'Cage'];
  const tables = [{ name: 'Mine', rows: [names, names.map((_, at) => at)] }];
  const mapping = { C: null, D: null, E: null, F: null };

  const document = gridToDocument(mapColumns(tables, { mapping, edits: {} }));

  expect(mapColumns(document.sheets, readingOf(document)).columns.map(({ name, header }) => [name, header])).toEqual([
    ['sample', 'sample'],
    ['sex', 'sex'],
    ...['own Time', 'own Weight (g)', 'own Desease', 'own organ id', 'Cage'].map((name) => [name, null]),
  ]);
});
