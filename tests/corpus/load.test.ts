import fs from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { exportStudyWorkbook } from '@/lib/server/studies/export-study-doc';
import { loadStudy } from '@/lib/server/studies/load';
import { sourceInMemory, sourceOnDisk } from '@/lib/server/study-doc/source';
import { corpusJson, corpusList, corpusPath, REFERENCE_DATA } from '../support/corpus';
import { freshDatabase } from '../support/database';
import { exported, parseTsv } from '../support/studies';

const context = freshDatabase();
beforeEach(() => context.empty());

const studies = corpusList('tracing/expected', /\.peakgroups\.tsv$/).map((name) => name.replace('.peakgroups.tsv', ''));
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const load = async (path) => loadStudy(context, await sourceOnDisk(corpusPath(path)));

/** TraceBase miscounts intact 15N1 tracer in six rows. With one nitrogen atom, the intact rates are the average ones. */
const MISCOUNTED = [
  'xzl4_t alanine',
  'demo_xz1079_t isoleucine',
  'demo_xz1079_t leucine',
  'demo_xz1080_t leucine',
  'demo_xz1080_t valine',
  'demo_xz1081_t leucine',
];

function corrected(row) {
  if (row.element !== 'N' || !MISCOUNTED.includes(`${row.serum_sample} ${row.tracer?.split('-')[0]}`)) return row;
  return Object.fromEntries(Object.keys(row).map((header) => [header, row[header.replace('intact', 'average')]]));
}

function expectSameTable(ours, file) {
  const theirs = parseTsv(fs.readFileSync(corpusPath('tracing/expected', file), 'utf8')).map(corrected);
  const agrees = (a, b) => a === b || (a !== '' && b !== '' && Math.abs(a - b) <= 1e-9 * Math.abs(b));
  const differences = theirs.flatMap((row, at) =>
    Object.keys(row)
      .filter((header) => !agrees(ours[at]?.[header], row[header]))
      .map((header) => `${file}:${at + 2} ${header} ${ours[at]?.[header]} ${row[header]}`),
  );
  expect([ours.length, ...differences.slice(0, 5)]).toEqual([theirs.length]);
}

test.each(studies)("%s has TraceBase's counts and values, and survives a round trip", async (name) => {
  const expected = corpusJson('tracing/expected', `${name}.json`);
  if (expected.load_first.some((first) => first.endsWith('.xlsx')))
    expect(errorsIn(await load(REFERENCE_DATA))).toEqual([]);
  const report = await load(`tracing/studies/${expected.study_doc}`);
  expect(errorsIn(report)).toEqual([]);
  expect(report.created).toMatchObject(expected.counts);

  const tables = await exported(context);
  expectSameTable(tables['peak-groups'], `${name}.peakgroups.tsv`);
  expectSameTable(tables.fcirc, `${name}.fcirc.tsv`);
  expect(tables['peak-data']).toHaveLength(expected.counts.peak_data_rows);
  expect(tables['peak-data'].reduce((total, row) => total + Number(row.corrected_abundance), 0)).toBeCloseTo(
    expected.sum_corrected_abundance,
    1,
  );

  const again = await load(`tracing/studies/${expected.study_doc}`);
  expect([
    errorsIn(again),
    Object.values({ ...again.created, ...again.updated, ...again.deleted }).filter(Boolean),
    Object.values(again.created).filter(Boolean),
  ]).toEqual([[], [], []]);

  const exports = [];
  for (const study of report.studies) exports.push(await exportStudyWorkbook(context, study));
  await context.empty();
  for (const { workbook, peakFiles } of exports) {
    expect(
      errorsIn(await loadStudy(context, await sourceInMemory([{ path: 'study.xlsx', bytes: workbook }, ...peakFiles]))),
    ).toEqual([]);
  }
  expect(await exported(context)).toEqual(tables);
});

test('rows that the tracers cannot explain are counted, with their share of the signal', async () => {
  await load(REFERENCE_DATA);
  const { study_doc: document } = corpusJson(
    'tracing/expected',
    `${studies.find((name) => name.includes('_ace_'))}.json`,
  );
  const messages = (await load(`tracing/studies/${document}`)).findings
    .filter(({ code }) => code === 'unexplained-label')
    .map(({ message }) => message);
  expect(messages.map((message) => message.split(' ')[0])).toEqual(['360', '330']);
  expect(messages.join()).toContain('the most is 22%, of alanine');
});
