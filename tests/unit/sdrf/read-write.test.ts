import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutSdrf } from '@/lib/sdrf/lay-out';
import { readSdrf } from '@/lib/sdrf/read';
import { stampSdrf } from '@/lib/sdrf/stamp';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { writeSdrfWorkbook } from '@/lib/sdrf/workbook';
import { writeSdrf } from '@/lib/sdrf/write';
import { OWN_SHEETS } from '@/lib/sheets/workbook/own-sheets';
import { check, columnOf, validSdrf } from '../../support/sdrf';
import { codes, edited, openExcel, PROPERTY, utf8, workbook } from '../../support/tables';

const read = (content) =>
  readSdrf({ path: 'a.sdrf.tsv', bytes: typeof content === 'string' ? utf8(content) : content });
const text = writeSdrf(validSdrf());
const { rows } = validSdrf().sheets[0];

test('whatever is written is read back cell for cell', () => {
  const pieces = [
    'a',
    'NA',
    '007',
    '1e3',
    'µ',
    ' ',
    '"',
    "'",
    '\t',
    '\n',
    '\r\n',
    ';',
    ',',
    '#',
    '=',
    '-',
    '@',
    'f(',
    '|',
  ];
  const cell = fc.option(
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join('')),
  );
  const headers = ['source name', 'comment[x]', 'comment[x]', 'Comment [y] '];
  const row = fc.array(cell, { minLength: 4, maxLength: 4 }).filter((cells) => cells.some(Boolean));
  fc.assert(
    fc.property(fc.array(row, { maxLength: 6 }), (body) => {
      const document = { sheets: [{ name: 'SDRF', rows: [['#version=1'], headers, ...body] }], proposals: [] };
      expect(read(writeSdrf(document))).toEqual({ document, findings: [] });
    }),
    { ...PROPERTY, numRuns: 1000 },
  );
});

test('a formula cannot run from the text, and what only looks like one is left for the repository', () => {
  const cells = ['=1+1', '@SUM(A1)', "-2+3+cmd|' /C calc'!A0", '-80 °C', '+/+', '-/- (knockout)'];
  const [, line] = writeSdrf({ sheets: [{ name: 'SDRF', rows: [['source name'], cells] }], proposals: [] }).split('\n');
  expect(line.split('\t')).toEqual([...cells.slice(0, 3).map((cell) => `'${cell}`), ...cells.slice(3)]);
});

test.each([
  [
    'a byte-order mark, CRLF and quotes',
    `\ufeff${text.replace(/[^\t\n]*;[^\t\n]*/g, '"$&"').replaceAll('\n', '\r\n')}`,
    [],
  ],
  ['empty last rows and columns', `${text.replaceAll('\n', '\t\t\n')}\t\t\t\n`, ['empty-last-columns']],
  ['Unicode text', Buffer.from(`\ufeff${text}`, 'utf16le'), ['not-plain-tsv']],
  ['a line of spaces', `${text}  \n`, []],
  ['CSV', text.replaceAll('\t', ','), ['not-plain-tsv']],
  [
    'xlsx with numbers',
    workbook({ Notes: 'hello', Sheet2: rows.map((cells) => cells.map((cell) => Number(cell) || cell)) }),
    ['not-plain-tsv', 'other-sheets'],
  ],
])('a file from Excel gives the same cells: %s', (_, content, expected) => {
  const { document, findings } = read(content);
  expect([writeSdrf(document), codes(findings)]).toEqual([text, expected]);
});

test('a short row, another table and an empty file are named', () => {
  expect(read(text.slice(0, -30)).findings).toMatchObject([{ code: 'wrong-row-length', row: 3 }]);
  expect(read('compound\tformula\nglucose\tC6H12O6\n')).toMatchObject({ findings: [{ code: 'not-sdrf' }] });
  expect(codes(read('\n\t\n').findings)).toEqual(['empty-file']);
});

test('a stamp declares the version, templates and tool once, and puts names first', () => {
  const bare = validSdrf(({ remove, set }) => [
    remove('comment[sdrf version]'),
    set('comment[sdrf template]', 'ours v2.0.0'),
  ]);
  const stamped = stampSdrf(bare, { templates, version: '1.2.3' });
  expect(stamped.sheets[0].rows[1].slice(-5)).toEqual([
    'v1.1.0',
    'ms-proteomics v1.1.0',
    'ours v2.0.0',
    'StudyDock v1.2.3',
    'female',
  ]);
  expect(columnOf(stamped, 'comment[cleavage agent details]')[0]).toBe('NT=Trypsin;AC=MS:1001251');
  expect(columnOf(stamped, 'comment[dissociation method]')[0]).toBe('NT=HCD;AC=MS:1000422');
  expect(stampSdrf(stamped, { templates, version: '1.2.3' })).toEqual(stamped);
  expect(check(stampSdrf(validSdrf(), { templates, version: '1.2.3' }))).toEqual([]);
});

test('a workbook has drop-downs and notes in each copy of a column, keeps text as text, and reads back', async () => {
  const column = 'comment[modification parameters]';
  const document = validSdrf(({ set }) => [set(column, 'Oxidation ', 3), set('source name', '=1+1', 2)]);
  const bytes = await writeSdrfWorkbook(document, { templates, findings: check(document) });
  const sheet = (await openExcel(bytes)).getWorksheet('SDRF');
  const [first, second] = [rows[0].indexOf(column), rows[0].lastIndexOf(column)].map((at) => sheet.getCell(3, at + 1));
  expect([first.dataValidation.type, second.dataValidation.type]).toEqual(['list', 'list']);
  expect([first.note, second.note]).toEqual([undefined, expect.stringContaining('ends in a space')]);
  expect(sheet.getCell(2, 1).value).toBe('=1+1');
  expect(read(bytes).document).toEqual(document);
});

test('proposals are still proposals after a trip through a workbook', async () => {
  const document = layOutSdrf({ templates, templateNames: ['human'], fileNames: ['a_frac1.raw', 'a_frac2.raw'] });
  expect(read(await writeSdrfWorkbook(document, { templates })).document.proposals).toEqual(document.proposals);
});

test('so are those in a later copy of a column, and a workbook that records no copies is still read', async () => {
  const column = 'comment[modification parameters]';
  const place = { sheet: 'SDRF', row: 2, column, reason: 'A guess.' };
  const proposals = [
    { ...place, value: rows[1][rows[0].indexOf(column)] },
    { ...place, occurrence: 2, value: rows[1][rows[0].lastIndexOf(column)] },
  ];
  const bytes = await writeSdrfWorkbook({ ...validSdrf(), proposals }, { templates });
  const older = await edited(bytes, (book) => book.getWorksheet(OWN_SHEETS.proposals).spliceColumns(7, 1));
  expect(read(bytes).document.proposals).toEqual(proposals);
  expect(read(older).document.proposals).toEqual([proposals[0]]);
});
