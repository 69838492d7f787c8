import path from 'node:path';
import { expect, test } from 'vitest';
import { longTable } from '@/lib/peaks/long-table';
import { readPeakFile } from '@/lib/peaks/read-peak-file';
import { corpusFile, corpusJson, corpusList } from '../support/corpus';
import { codes, records } from '../support/tables';

test.each(corpusJson('peak-files/expected.json'))('$path has its headers, counts and sum', (expected) => {
  const { peaks, findings } = readPeakFile(corpusFile('peak-files', expected.path));
  const values = [...longTable(peaks)].flat().map((row) => row[7]);
  expect({
    findings,
    format: peaks.format,
    headers: peaks.sampleHeaders,
    compounds: [...new Set(peaks.groups.map(({ name }) => name))],
    peakGroups: peaks.groups.length,
    rows: peaks.groups.flatMap(({ rows }) => rows).length,
    values: values.length,
  }).toEqual({
    findings: [],
    ...Object.fromEntries(
      ['format', 'headers', 'compounds', 'peakGroups', 'rows', 'values'].map((key) => [key, expected[key]]),
    ),
  });
  expect(values.reduce((a, b) => a + b) / expected.sum).toBeCloseTo(1, 9);
});

test('every peak file of the studies is read, and only the faulty ones have findings', () => {
  const isPeakFile = (file) =>
    file.path.endsWith('.csv') || ['Corrected', 'absolte', 'cor_abs'].some((name) => name in records(file.bytes));
  const files = corpusList('tracing/studies', /\.(xlsx|csv)$/)
    .map((name) => corpusFile('tracing/studies', name))
    .filter(isPeakFile);
  const faulty = files
    .map((file) => [path.basename(file.path), ...codes(readPeakFile(file).findings)])
    .filter(({ length }) => length > 1);
  expect(files).toHaveLength(35);
  expect(faulty).toEqual([
    ['accucor_invalid_label.xlsx', 'unsupported-label-column'],
    ['obob_maven_6eaas_inf_sample_dupe.xlsx', 'duplicate-sample-header'],
  ]);
});
