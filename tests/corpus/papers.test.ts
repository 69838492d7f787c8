import { describe, expect, test } from 'vitest';
import { checkSdrf } from '@/lib/sdrf/check/check';
import { draftSdrf } from '@/lib/sdrf/paper/draft';
import { readPaper } from '@/lib/sdrf/paper/read-paper';
import { submissionRows } from '@/lib/sdrf/paper/submission-rows';
import { scoreSubmission } from '@/lib/sdrf/score/score';
import { similarity } from '@/lib/sdrf/score/similarity';
import { readSubmission, writeSubmission } from '@/lib/sdrf/score/submission';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { corpusFile, corpusJson, corpusList } from '../support/corpus';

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

describe('drafts', async () => {
  const files = corpusList('papers/texts', /\.json$/).map((name) => corpusFile('papers/texts', name));
  const papers = (await Promise.all(files.map(readPaper))).map(({ paper }) => paper);

  // Most of these papers shaped the rules. docs/papers.md has the figure for the others.
  test('reach the targets on all the papers', () => {
    const bytes = Buffer.from(writeSubmission(papers.flatMap((paper) => submissionRows(paper))));

    const score = scoreSubmission(read('solution.csv'), readSubmission({ path: 'drafts', bytes }).submission);

    expect(score.full).toBeGreaterThanOrEqual(0.65);
    expect(score.precisionWhereGold).toBeGreaterThanOrEqual(0.75);
  });

  test('are valid, but for an instrument that the paper does not name', () => {
    const findings = papers
      .filter((_, at) => at % 3 === 0)
      .flatMap((paper) => {
        const { document } = draftSdrf({ paper, fileNames: ['a.raw', ...paper.fileNames.slice(0, 20)], templates });
        return checkSdrf(document, { templates });
      });

    expect(findings.filter(({ severity, column }) => severity === 'error' && column !== 'comment[instrument]')).toEqual(
      [],
    );
  });
});
