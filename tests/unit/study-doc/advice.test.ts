// After a correction in one cell, the advice must lead forwards.
import { expect, test } from 'vitest';
import { validateStudyDoc } from '@/lib/server/study-doc/validate';
import { runHere } from '@/lib/server/tasks/tasks';
import { build } from '../../support/build';
import { peakFile } from '../../support/peak-files';
import { changed, COMPOUNDS, sourceOf } from '../../support/valid-study';

async function errorsAfter(change) {
  const { report } = await validateStudyDoc({ run: runHere }, await sourceOf(changed(change)), {});
  return report.findings.filter(({ severity }) => severity === 'error').map(({ code, fix }) => [code, fix?.value]);
}

test.each([
  ['a typo in a tracer', ({ tracer }) => (tracer.Compound = 'glucoze'), [['unknown-compound', 'glucose']]],
  ['a renamed study', ({ study }) => (study.Name = 'Thermogenesis'), [['unknown-study', 'Thermogenesis']]],
  [
    'a corrected run date',
    ({ sequence }) => (sequence.Date = '2024-03-29'),
    [['unknown-sequence', 'Ann Example, polar-HILIC-25-min, QE2, 2024-03-29']],
  ],
])('%s', async (_, change, expected) => {
  expect(await errorsAfter(change)).toEqual(expected);
});

test('a corrected label is offered to the infusate', async () => {
  const errors = await errorsAfter(({ tracer }) =>
    Object.assign(tracer, { 'Label Count': 2, 'Label Positions': '1,2' }),
  );
  expect(errors).toContainEqual(['unknown-tracer', 'glucose-[1,2-13C2]']);
});

test('a file of the same name in another folder does not stand in for a missing one', async () => {
  const errors = await errorsAfter(({ file, files, details }) => {
    file['Peak Annotation File'] = 'pos/cor.csv';
    for (const detail of details) detail['Peak Annotation File Name'] = 'pos/cor.csv';
    files[0].path = 'study/neg/cor.csv';
    files.push({ ...peakFile('cor.csv', ['M1_liver'], COMPOUNDS), path: 'other/extra.csv' });
  });
  expect(errors).toEqual([['file-not-found', 'study/neg/cor.csv']]);
});

test('a column of means is pointed out', async () => {
  const report = await build([peakFile('cor.csv', ['M1_liver', 'SD3_liver', 'Avg liver', 'liver SD'], COMPOUNDS)]);
  expect(report.findings.filter(({ code }) => code === 'likely-summary')).toHaveLength(2);
});
