import { expect, test } from 'vitest';
import { clusterValues } from '@/lib/sdrf/score/clusters';
import { scoreSubmission } from '@/lib/sdrf/score/score';
import { similarity } from '@/lib/sdrf/score/similarity';
import { readSubmission, writeSubmission } from '@/lib/sdrf/score/submission';

const read = (text) => readSubmission({ path: 'answers.csv', bytes: Buffer.from(text) });
const ORGANISM = 'Characteristics[Organism]';
const DISEASE = 'Characteristics[Disease]';
const submission = (...rows) => read(writeSubmission(rows.map((row) => ({ PXD: 'A', ...row })))).submission;

test('similarity depends on the order of the two texts', () => {
  expect([similarity('tide', 'diet'), similarity('diet', 'tide'), similarity('', '')]).toEqual([0.25, 0.5, 1]);
});

test('values join above a ratio of 0.8, and not at it', () => {
  expect(new Set(clusterValues(['10 ppm', '20 ppm'])).size).toBe(1);
  expect(new Set(clusterValues(['5 ppm', '6 ppm'])).size).toBe(2);
});

test('abstaining gets the best official score and the worst full one', () => {
  const gold = submission({ [ORGANISM]: 'Homo sapiens' });

  expect(scoreSubmission(gold, submission({}))).toMatchObject({ official: 1, full: 0, pairs: 1, predictedValues: 0 });
});

test('one of two gold values scores a third, and a value without gold costs only precision', () => {
  const gold = submission({ [ORGANISM]: 'Homo sapiens' }, { [ORGANISM]: 'Mus musculus' });

  const score = scoreSubmission(gold, submission({ [ORGANISM]: 'AC=9606;NT=homo sapiens', [DISEASE]: 'normal' }));

  expect(score).toMatchObject({ full: 1 / 3, precision: 0.5, precisionWhereGold: 1 });
  expect(score.fields).toMatchObject([
    { field: ORGANISM, pairs: 1, full: 1 / 3 },
    { field: DISEASE, pairs: 0, predictedValues: 1 },
  ]);
});

test.each([
  ['', 'empty-file', /is empty/],
  ['ID,Accession\n1,A\n', 'not-a-table', /no column "PXD" in row 1/],
  ['ID,PXD\n1,"A\n', 'damaged-file', /row 2/],
  [`PXD,Usage\n${Array.from({ length: 5001 }, (_, at) => `A,${at}`).join('\n')}`, 'too-large', /"Usage" for "A"/],
])('a file that cannot be scored says why (%#)', (text, code, message) => {
  expect(read(text)).toMatchObject({
    findings: [{ code, file: 'answers.csv', message: expect.stringMatching(message) }],
  });
});
