import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { UnreadableFile } from '@/lib/tables/errors';
import { limits } from '@/lib/tables/limits';
import { readTables } from '@/lib/tables/read-tables';
import { tidyText } from '@/lib/tables/text';
import { writeTsv } from '@/lib/tables/write-tsv';
import { PROPERTY, utf8, workbook } from '../../support/tables';

const rowsOf = (bytes) => readTables(bytes).tables[0].rows;
const ROWS = [
  ['name', 'note'],
  ['café', '5 µL, “dry”'],
];
const CSV = 'name,note\ncafé,"5 µL, “dry”"\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

function refusal(bytes) {
  try {
    readTables(bytes);
  } catch (error) {
    if (error instanceof UnreadableFile) return `${error.code}: ${error.message}`;
    throw error;
  }
}

test.each(
  Object.entries({
    'UTF-8': utf8(CSV),
    'UTF-8 with a mark': utf8(`\ufeff${CSV}`),
    'UTF-16': utf16(`\ufeff${CSV}`),
    'UTF-16, big end first': utf16(`\ufeff${CSV}`).swap16(),
    'UTF-16 with no mark': utf16(CSV),
    'Windows-1252': Buffer.from('name,note\ncaf\xe9,"5 \xb5L, \x93dry\x94"\n', 'latin1'),
    'UTF-8 with one Windows-1252 letter': Buffer.concat([
      Buffer.from('name,note\ncaf\xe9,', 'latin1'),
      utf8('"5 µL, “dry”"'),
    ]),
    semicolons: utf8('name;note\r\ncafé;5 µL, “dry”\r\n'),
    tabs: utf8('name\tnote\rcafé\t5 µL, “dry”'),
    'a sep= line': utf8('sep=|\nname|note\ncafé|5 µL, “dry”'),
    'stray spaces and separators': utf8(' name , note ,\ncafe\u0301 , "5\u00a0µL, “dry”",\n,,\n  \n'),
    xlsx: workbook({ Data: ROWS }),
    xls: workbook({ Data: ROWS }, 'biff8'),
    ods: workbook({ Data: ROWS }, 'ods'),
  }),
)('%s gives the same table', (_, bytes) => {
  expect(rowsOf(bytes)).toEqual(ROWS);
});

test('a guessed code page is owned up to, with a word to check', () => {
  expect(readTables(Buffer.from('a,b\n1,caf\xe9s\n', 'latin1')).guessedWord).toBe('cafés');
});

test('empty rows keep their numbers', () => {
  expect(rowsOf(utf8('Title\n\na,b\n\n1,2'))).toEqual([['Title'], [], ['a', 'b'], [], ['1', '2']]);
});

test.each(['xlsx', 'biff8', 'ods'])('dates and padded numbers in %s read as they are shown', (bookType) => {
  const cells = [
    { t: 'n', v: 45379, z: 'm/d/yy' },
    { t: 'n', v: 45379.5, z: 'm/d/yy' },
    { t: 'n', v: 7, z: '000' },
    45379,
  ];
  expect(rowsOf(workbook({ Data: [cells] }, bookType))).toEqual([['2024-03-28', '2024-03-28 12:00:00', '007', 45379]]);
});

test('dates of a workbook that counts from 1904 are the same days', () => {
  const book = {
    SheetNames: ['A'],
    Sheets: { A: XLSX.utils.aoa_to_sheet([[{ t: 'n', v: 43917, z: 'm/d/yy' }]]) },
    Workbook: { WBProps: { date1904: true } },
  };
  expect(rowsOf(new Uint8Array(XLSX.write(book, { type: 'array' })))).toEqual([['2024-03-28']]);
});

describe('a file that gives no table is refused with its cause', () => {
  const good = workbook({ Data: ROWS });
  const encrypted = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(encrypted, '/EncryptionInfo', [4, 0, 4, 0, 64, 0, 0, 0]);
  XLSX.CFB.utils.cfb_add(encrypted, '/EncryptedPackage', [1, 2, 3]);

  test.each([
    ['nothing', new Uint8Array(), /^empty-file/],
    ['only separators', utf8(',,\n \n'), /^empty-file/],
    ['half a workbook', good.slice(0, good.length / 2), /^damaged-file.*cut short/],
    ['half an xls', workbook({ Data: ROWS }, 'biff8').slice(0, 900), /^damaged-file/],
    ['an open quotation mark', utf8('a,b\n1,2\n3,"4'), /^damaged-file.*row 3/],
    ['a password', new Uint8Array(XLSX.CFB.write(encrypted, { type: 'array' })), /^encrypted-file/],
    ['a PDF', utf8('%PDF-1.7 …'), /^not-a-table: is a PDF/],
    ['a Word document', zipSync({ '[Content_Types].xml': utf8('<a/>') }), /^not-a-table: is a document/],
    ['instrument data', Uint8Array.from({ length: 4000 }, (_, at) => (at * 7) % 11), /^not-a-table: is a binary/],
  ])('%s', (_, bytes, expected) => {
    expect(refusal(bytes)).toMatch(expected);
  });
});

describe('just past a limit', () => {
  test('bytes', () => expect(refusal(new Uint8Array(limits.fileBytes + 1))).toMatch(/^too-large.*51 MB.*50 MB/));
  test('rows', () => expect(refusal(utf8('1\n'.repeat(limits.rows + 1)))).toMatch(/^too-large.*rows/));
  test('columns', () => expect(refusal(utf8('a,'.repeat(limits.columns) + 'a'))).toMatch(/^too-large.*columns/));
  test('characters', () =>
    expect(refusal(utf8(`a\n${'x'.repeat(limits.cellCharacters + 1)}`))).toMatch(/^too-large.*row 2/));

  test('unzipped bytes, whether or not the zip admits to them', () => {
    const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(limits.unzippedBytes + 1) }, { level: 1 }));
    expect(refusal(bomb)).toMatch(/^too-large: unzips/);
    bomb.writeUInt32LE(10, 22);
    bomb.writeUInt32LE(10, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(refusal(bomb)).toMatch(/^too-large: unzips/);
  });
});

test('any bytes, and any damage to a workbook, give tables or a refusal', () => {
  const good = workbook({ Data: ROWS });
  const damaged = fc.tuple(fc.nat(good.length - 1), fc.nat(255)).map(([at, byte]) => good.with(at, byte));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.string().map(utf8), damaged), (bytes) => void refusal(bytes)),
    PROPERTY,
  );
});

test('TSV that we write reads back the same, and never as a formula', () => {
  const cell = fc
    .string({ unit: fc.constantFrom('a', 'é', '"', '\t', '\n', ',', ';', ' ', '1') })
    .map((text) => tidyText(`x${text}x`));
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
      expect(rowsOf(utf8(writeTsv([['a', 'b'], ...rows])))).toEqual([['a', 'b'], ...rows]);
    }),
    PROPERTY,
  );
  expect(writeTsv([['=cmd|x', '@a', -1]])).toBe("'=cmd|x\t'@a\t-1\n");
});

test.each(['xlsx', 'ods'])('sheets that are left out of an %s file do not shift the others', (type) => {
  const bytes = workbook({ 'A & B': [['a']], Steps: [['x']], Last: [['z']] }, type);
  expect(readTables(bytes, { without: ['Steps'] }).tables.map(({ name, rows }) => [name, rows])).toEqual([
    ['A & B', [['a']]],
    ['Last', [['z']]],
  ]);
});
