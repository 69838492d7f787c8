// Bytes, unzipped bytes and the rows, columns and cells of plain text are in tables/read-tables.test.ts.
import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import * as esbuild from 'esbuild';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readScanFile } from '@/lib/peaks/read-scan-file';
import { expandZip } from '@/lib/study-doc/study-folder';
import { isJsonTooDeep } from '@/lib/tables/json';
import { limits, MEGABYTE } from '@/lib/tables/limits';
import { shortestDistinctPaths } from '@/lib/tables/paths';
import { readTables } from '@/lib/tables/read-tables';
import { columnLetter } from '@/lib/tables/table';
import { utf8, workbook } from '../support/tables';
import { mzxml } from '../support/valid-study';

const HEAP_MB = 128;

const nested = (levels) => '<a>'.repeat(levels) + '</a>'.repeat(levels);
const times = (count, each) => Array.from({ length: count }, (_, at) => each(at + 1)).join('');

function rewritten(bytes, part, pattern, xml) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: utf8(strFromU8(parts[part]).replace(pattern, xml)) }, { level: 1 });
}
const cell = (address, value = '<v>1</v>') => `<c r="${address}">${value}</c>`;
const ONE_ROW = `<row r="1">${cell('A1')}</row>`;
const xlsx = (rows, after = '') =>
  rewritten(
    workbook({ A: [[1]] }),
    'xl/worksheets/sheet1.xml',
    /<dimension.*<\/sheetData>/s,
    `<dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData>${after}`,
  );
const merged = (range) => xlsx(ONE_ROW, `<mergeCells><mergeCell ref="${range}"/></mergeCells>`);
function xlsxSharing(text, cells) {
  const bytes = xlsx(`<row r="1">${'<c t="s"><v>0</v></c>'.repeat(cells)}</row>`);
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml';
  const listed = rewritten(
    bytes,
    '[Content_Types].xml',
    '</Types>',
    `<Override PartName="/xl/sharedStrings.xml" ContentType="${type}"/>$&`,
  );
  return zipSync({ ...unzipSync(listed), 'xl/sharedStrings.xml': utf8(`<sst><si><t>${text}</t></si></sst>`) });
}
const odsRow = (rows, columns, text = 'x') =>
  `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}"${
    text ? ` office:value-type="string"><text:p>${text}</text:p></table:table-cell>` : '/>'
  }</table:table-row>`;
const ods = (rows) =>
  rewritten(workbook({ A: [[1]] }, 'ods'), 'content.xml', /<table:table-row.*<\/table:table-row>/s, rows);

describe(`in ${HEAP_MB} MB of heap`, () => {
  const widestRows = Math.floor(limits.cells / limits.columns) + 1;
  let code, worker;
  beforeAll(async () => {
    const contents = `
      import { parentPort } from 'node:worker_threads';
      import { openAsShown } from './lib/sheets/open-file';
      parentPort.on('message', (bytes) => {
        const { file, findings } = openAsShown({ path: 'file', bytes });
        parentPort.postMessage(file?.tables[0].rows ?? findings[0].code + ': ' + findings[0].message);
      });`;
    const resolveDir = path.resolve(import.meta.dirname, '../..');
    const built = await esbuild.build({
      stdin: { contents, resolveDir },
      bundle: true,
      platform: 'node',
      write: false,
    });
    code = built.outputFiles[0].text;
  });
  afterAll(() => worker?.terminate());

  async function read(bytes) {
    worker ??= new Worker(code, { eval: true, resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } }).on(
      'error',
      () => (worker = undefined),
    );
    worker.postMessage(bytes);
    return (await once(worker, 'message'))[0];
  }

  test.each([
    [
      'an xlsx row',
      () => xlsx(`${ONE_ROW}<row r="${limits.rows + 1}">${cell(`A${limits.rows + 1}`)}</row>`),
      /1,000,000 rows/,
    ],
    ['the last row of Excel', () => xlsx(`${ONE_ROW}<row r="1048576">${cell('A1048576')}</row>`), /1,000,000 rows/],
    ['an xlsx column', () => xlsx(`<row r="1">${cell(`${columnLetter(limits.columns)}1`)}</row>`), /16,384 columns/],
    [
      'an xlsx cell',
      () => xlsx(`<row r="1"><c r="A1" t="str"><v>${'x'.repeat(limits.cellCharacters + 1)}</v></c></row>`),
      /row 1.*32,767 characters/,
    ],
    [
      'far cells in many rows',
      () => xlsx(times(widestRows, (row) => `<row r="${row}">${cell(`XFD${row}`)}</row>`)),
      /25,000,000 cells/,
    ],
    ['one long text in many xlsx cells', () => xlsxSharing('x'.repeat(limits.cellCharacters), 8001), /250 MB/],
    ['one long text in many ods cells', () => ods(odsRow(8002, 1, 'x'.repeat(limits.cellCharacters))), /250 MB/],
    ['merged cells', () => merged('A1:C666668'), /2,000,000 cells/],
    [
      'a link over the whole sheet',
      () => xlsx(ONE_ROW, '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
      /2,000,000 cells/,
    ],
    [
      'a link below the sheet',
      () => xlsx(ONE_ROW, '<hyperlinks><hyperlink ref="A999999999" location="A1"/></hyperlinks>'),
      /1,000,000 rows/,
    ],
    ['XML in an xlsx', () => xlsx(ONE_ROW, nested(limits.nesting)), /XML nested deeper/],
    ['ods rows', () => ods(odsRow(limits.rows + 1, 1)), /1,000,000 rows/],
    ['ods columns', () => ods(odsRow(1, limits.columns + 1)), /16,384 columns/],
    ['repeated ods cells', () => ods(odsRow(1000, 2001)), /2,000,000 cells/],
    ['repeated ods spaces', () => ods(odsRow(1, 1, `<text:s text:c="${limits.unzippedBytes + 1}"/>`)), /250 MB/],
    ['rows after the line ends change', () => utf8(`a\n${'\r'.repeat(limits.rows)}`), /1,000,000 rows/],
    ['columns far down a text', () => utf8(`${'a,b\n'.repeat(99)}${','.repeat(limits.columns)}`), /16,384 columns/],
    ['cells of a text', () => utf8(`${','.repeat(limits.columns - 1)}\n`.repeat(widestRows)), /25,000,000 cells/],
    [
      'short rows under a wide one',
      () => utf8(`${'a,'.repeat(limits.columns - 1)}a\n${'1\n'.repeat(widestRows)}`),
      /25,000,000 cells/,
    ],
  ])('just past the limit is refused: %s', async (_, make, expected) => {
    const refusal = await read(make());
    expect(refusal).toMatch(/^too-large: "file" /);
    expect(refusal).toMatch(expected);
  });

  test.each([
    ['an xlsx that declares the largest range', () => xlsx(ONE_ROW)],
    ['an xlsx formatted in its last cell', () => xlsx(`${ONE_ROW}<row r="1048576"><c r="XFD1048576" s="0"/></row>`)],
    [
      'an xlsx with XML just within the limit',
      () => xlsx(ONE_ROW, nested(limits.nesting - 1) + '<a b=">"/>'.repeat(200)),
    ],
    ['an ods padded to the largest range', () => ods(odsRow(1, 1) + odsRow(1_048_575, limits.columns, ''))],
  ])('%s is read', async (_, make) => {
    expect(await read(make())).toEqual([[expect.anything()]]);
  });

  test('a zip inside a workbook is not opened', async () => {
    const bytes = zipSync({ 'xl/workbook.xml': utf8(''), 'Index.zip': workbook({ A: [[1]] }) });
    expect(await read(bytes)).toMatch(/^not-a-table/);
  });
});

test('merged cells do not count where only values are read', () => {
  expect(readTables(merged('A1:XFD1048576')).tables[0].rows).toEqual([[1]]);
});

describe('a zip', () => {
  const refusal = (bytes) => expandZip({ path: 'study.zip', bytes }).findings[0]?.message;
  const withDepth = (depth) => zipSync({ [`${'a/'.repeat(depth - 1)}cor.csv`]: utf8('a') });

  test('of too many bytes', () => expect(refusal(new Uint8Array(limits.zipBytes + 1))).toMatch(/251 MB.*250 MB/));

  test('of too many files', () => {
    const entries = Array.from({ length: limits.zipEntries + 1 }, (_, at) => [`${at}.csv`, new Uint8Array()]);
    expect(refusal(zipSync(Object.fromEntries(entries), { level: 0 }))).toMatch(/50,000 files/);
  });

  test('of folders too deep', () => {
    expect(refusal(withDepth(limits.nesting))).toBeUndefined();
    expect(refusal(withDepth(limits.nesting + 1))).toMatch(/folders nested deeper than the limit of 100/);
  });

  test('in a zip', () => expect(refusal(zipSync({ 'inner.zip': withDepth(1) }))).toMatch(/holds another zip/));
});

test('namesakes are told apart however deep and many they are', () => {
  const deep = ['x', 'y'].map((top) => `${top}/${'a/'.repeat(30_000)}cor.csv`);
  const many = Array.from({ length: 20_000 }, (_, at) => `${at}/pos.csv`);
  expect(shortestDistinctPaths([...deep, ...many])).toEqual([...deep, ...many]);
});

test('mzXML nested too deep', async () => {
  const read = async (levels) =>
    (await readScanFile('a', [utf8(mzxml().replace('<msRun>', `${nested(levels - 1)}$&`))])).findings;
  expect(await read(limits.nesting)).toEqual([]);
  expect(await read(limits.nesting + 1)).toMatchObject([{ message: expect.stringContaining('nested deeper') }]);
});

test('mzXML with an element that never ends', async () => {
  const megabytes = Array(limits.unzippedBytes / MEGABYTE + 2).fill(utf8('A'.repeat(MEGABYTE)));
  const { findings } = await readScanFile('a', [utf8('<mzXML>'), ...megabytes]);
  expect(findings).toMatchObject([{ message: expect.stringContaining('250 MB in one element') }]);
});

test('JSON nested too deep, but not brackets in its text', () => {
  const json = (levels) => `${'['.repeat(levels - 1)}{"a":"\\"[[{"}${']'.repeat(levels - 1)}`;
  expect([limits.nesting, limits.nesting + 1].map((levels) => isJsonTooDeep(json(levels)))).toEqual([false, true]);
});
