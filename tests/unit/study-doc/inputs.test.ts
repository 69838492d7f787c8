import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { selectInputs } from '@/lib/study-doc/inputs';
import { inspectFile } from '@/lib/study-doc/inspect';
import { expandZip } from '@/lib/study-doc/study-folder';
import { peakFile } from '../../support/peak-files';
import { codes, utf8, workbook } from '../../support/tables';

function select(files, inFolder) {
  const { outcomes, findings } = selectInputs(
    files.map((file) => ({ ...inspectFile(file), path: file.path, inFolder })),
    [],
  );
  return [...outcomes.map(({ path, status }) => `${path} ${status}`), ...codes(findings)];
}

const weights = { path: 'lab/weights.csv', bytes: utf8('mouse,weight\nM1,25') };

test('in a folder, only what may be a damaged peak file fails', () => {
  const files = [
    peakFile('lab/pos/cor.csv', ['a']),
    peakFile('lab/pos/export.csv', ['a']),
    peakFile('lab/neg/export.csv', ['b']),
    weights,
    { path: 'lab/study.xlsx', bytes: workbook({ Samples: 'Sample\na' }) },
    { path: 'lab/half.xlsx', bytes: workbook({ A: 'a' }).slice(0, 99) },
  ];
  expect(select(files, true)).toEqual([
    'pos/cor.csv used',
    'pos/export.csv ignored',
    'neg/export.csv used',
    'weights.csv ignored',
    'study.xlsx ignored',
    'half.xlsx failed',
  ]);
});

test('a file chosen by itself must be a peak file, and have its own name', () => {
  expect(select([weights, peakFile('cor.csv', ['a']), peakFile('cor.csv', ['b'])], false)).toEqual([
    'weights.csv failed',
    'cor.csv used',
    'cor.csv failed',
  ]);
});

test('a folder with no peak file says so', () => {
  expect(select([weights], true)).toEqual(['weights.csv ignored', 'no-peak-files']);
});

test('a zip is a folder, and none of its paths leads out of it', () => {
  const entries = {
    'pos/a.csv': utf8('a'),
    '../../b.csv': utf8('b'),
    'pos/a.mzXML': utf8('c'),
    '__MACOSX/._a.csv': utf8('d'),
    'photo.png': utf8('e'),
  };
  const { files, scanPaths } = expandZip({ path: 'run.zip', bytes: zipSync(entries) });
  expect([files.map(({ path }) => path), scanPaths]).toEqual([['run/pos/a.csv', 'run/b.csv'], ['run/pos/a.mzXML']]);
  expect(codes(expandZip({ path: 'run.zip', bytes: zipSync(entries).slice(0, 50) }).findings)).toEqual([
    'damaged-file',
  ]);
});
