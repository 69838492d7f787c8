import { describe, expect, test } from 'vitest';
import { scoreSubmission } from '@/lib/sdrf/score/score';
import { similarity } from '@/lib/sdrf/score/similarity';
import { readSubmission } from '@/lib/sdrf/score/submission';
import { corpusFile, corpusJson } from '../support/corpus';

const read = (name) => readSubmission(corpusFile('papers', name)).submission;
// To 1e-9.
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 9)]));

describe('the scorer', () => {
  const expected = corpusJson('papers/scoring/expected.json');

  test("gives difflib's ratios", () => {
    expect(expected.similarity.map(({ a, b }) => similarity(a, b))).toEqual(
      expected.similarity.map(({ ratio }) => expect.closeTo(ratio, 9)),
    );
  });

  test.each(Object.entries(expected.cases))('agrees on %s', (name, figures) => {
    const { officialReadAsText, officialPairs, full, precision, precisionWhereGold, pairs, predictedValues } = figures;

    const score = scoreSubmission(read(`scoring/${name}.solution.csv`), read(`scoring/${name}.submission.csv`));

    expect(score).toMatchObject(
      near({ official: officialReadAsText, full, precision, precisionWhereGold, pairs, predictedValues }),
    );
    if (figures.official === officialReadAsText) expect(score.officialPairs).toEqual(near(officialPairs));
  });

  test.each(Object.entries(corpusJson('papers/baselines/expected.json')))(
    'agrees on the baseline %s',
    (name, figures) => {
      expect(scoreSubmission(read('solution.csv'), read(`baselines/${name}.csv`))).toMatchObject(near(figures));
    },
  );
});
