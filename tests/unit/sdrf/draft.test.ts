import { describe, expect, test } from 'vitest';
import { checkSdrf } from '@/lib/sdrf/check/check';
import { draftSdrf } from '@/lib/sdrf/paper/draft';
import { readPaper } from '@/lib/sdrf/paper/read-paper';
import { submissionRows } from '@/lib/sdrf/paper/submission-rows';
import { SdrfTable } from '@/lib/sdrf/table';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { PAPER_JSON, PAPER_TEXT, paperFile } from '../../support/papers';

async function draft(text, fileNames, options = {}) {
  const { paper } = await readPaper(paperFile(text));
  const { document, findings } = draftSdrf({ paper, fileNames, templates, ...options });
  const table = new SdrfTable(document);
  const column = (header) => table.rows.map((row) => table.text(row, table.first(header)));
  return { document, table, column, findings: [...findings, ...checkSdrf(document, { templates })] };
}

const MEASURED = 'Peptides were digested with trypsin and run on a Q Exactive.';

describe('our paper', () => {
  const FILES = ['a_F1.raw', 'a_F2.raw', 'b_F1.raw', 'b_F2.raw'];

  test('gives a valid SDRF, under the templates that suit it', async () => {
    const { table, column, findings } = await draft(PAPER_TEXT, FILES);

    expect(findings).toEqual([]);
    expect(table.all('comment[sdrf template]').map((each) => table.text(2, each))).toEqual([
      'ms-proteomics v1.1.0',
      'human v1.1.0',
    ]);
    expect(column('comment[fraction identifier]')).toEqual(['1', '2', '1', '2']);
    expect(column('comment[instrument]')[0]).toBe('NT=Q Exactive HF;AC=MS:1002523');
    expect(column('characteristics[ancestry category]')[0]).toBe('not available');
  });

  test('marks each value at its cell, also in repeated columns', async () => {
    const { document } = await draft(PAPER_TEXT, FILES);
    const reason = expect.stringContaining('"Carbamidomethylation of cysteine was set');

    expect(document.proposals.filter(({ row, column }) => row === 5 && /modif/.test(column))).toMatchObject([
      { value: 'NT=Carbamidomethyl;AC=UNIMOD:4;TA=C;MT=fixed', reason },
      { value: 'NT=Oxidation;AC=UNIMOD:35;TA=M;MT=variable', occurrence: 2, reason },
      { value: 'NT=Acetyl;AC=UNIMOD:1;PP=Protein N-term;MT=variable', occurrence: 3, reason },
    ]);
  });

  test("yields to the author's own label and values", async () => {
    const values = { 'characteristics[organism part]': ['kidney'] };

    const { document, column } = await draft(PAPER_TEXT, ['a.raw'], { label: 'SILAC2', values });

    expect(column('comment[label]')).toEqual(['SILAC light', 'SILAC heavy']);
    expect(column('characteristics[organism part]')).toEqual(['kidney', 'kidney']);
    expect(document.proposals.filter((each) => /label|organism part/.test(each.column))).toEqual([]);
  });

  test('proposes nothing that the chosen templates forbid', async () => {
    const { column, findings } = await draft(PAPER_TEXT, FILES, { templateNames: ['human', 'dia-acquisition'] });

    expect(findings).toEqual([]);
    expect(column('comment[proteomics data acquisition method]')[0]).toBe('Data-independent acquisition');
  });

  test('gives a row of the submission for each raw file', async () => {
    const { paper } = await readPaper(paperFile(PAPER_JSON, 'texts/PXD900001_PubText.json'));
    const shared = {
      PXD: 'PXD900001',
      'Comment[FragmentationMethod]': 'HCD',
      'Characteristics[Modification].1': 'Oxidation',
    };

    expect(submissionRows(paper)).toMatchObject([
      { ...shared, 'Raw Data File': 'liver_F1.raw', 'Comment[FractionIdentifier]': '1' },
      { ...shared, 'Raw Data File': 'liver_F2.raw', 'Comment[FractionIdentifier]': '2' },
    ]);
  });
});

test("a file's name picks its cell line, and with it the organ", async () => {
  const text = `HeLa and A549 cells were lysed. ${MEASURED}`;

  const { column, findings } = await draft(text, ['A549.raw', 'HeLa.raw']);

  expect(findings).toEqual([]);
  expect(column('characteristics[cell line]')).toEqual(['A549', 'HeLa']);
  expect(column('characteristics[organism part]')).toEqual(['lung', 'cervix']);
});

test('with both sexes in a study, neither is given to a sample', async () => {
  const { document } = await draft(`Tissue came from male and female patients. ${MEASURED}`, ['a.raw']);

  expect(document.proposals.filter(({ column }) => column === 'characteristics[sex]')).toMatchObject([
    { value: 'not available', reason: expect.stringContaining('"male" and "female"') },
  ]);
});

test.each([
  ['Each lane was cut into two slices.', 'comment[fraction identifier]', ['a', 'a', 'b', 'b']],
  ['Each digest was injected in duplicate.', 'comment[technical replicate]', ['a', 'a', 'b', 'b']],
  ['There were two biological replicates.', 'characteristics[biological replicate]', ['a_1', 'a_2', 'b_1', 'b_2']],
])('%j says what the bare numbers of names count', async (sentence, header, sources) => {
  const { column, findings } = await draft(`${sentence} ${MEASURED}`, ['a_1.raw', 'a_2.raw', 'b_1.raw', 'b_2.raw']);

  expect(findings).toEqual([]);
  expect(column(header)).toEqual(['1', '2', '1', '2']);
  expect(column('source name')).toEqual(sources);
});

test("names that say nothing are counted off by the paper's fractions", async () => {
  const names = Array.from({ length: 12 }, (_, at) => `run${100 + 3 * at}.raw`);

  const { column } = await draft(`Peptides were separated into six fractions. ${MEASURED}`, names);

  expect(column('comment[fraction identifier]').join('')).toBe('123456123456');
  expect(new Set(column('source name')).size).toBe(2);
});

test('an instrument that the paper does not name is left for the author', async () => {
  const { findings } = await draft('Human liver was digested with trypsin.', ['a.raw']);

  expect(findings).toMatchObject([{ severity: 'error', row: 2, column: 'comment[instrument]' }]);
});

test('without a paper, the rows are only laid out', () => {
  const { document } = draftSdrf({ fileNames: ['a.raw'], templates });

  expect(document.sheets[0].rows).toHaveLength(2);
  expect(document.proposals.filter(({ reason }) => /paper/.test(reason))).toEqual([]);
});

test.each([
  [
    ['HCC_P1_normal.raw', 'HCC_P1_tumor.raw'],
    ['normal', 'hepatocellular carcinoma'],
  ],
  [
    ['a_control.raw', 'b_control.raw'],
    ['hepatocellular carcinoma', 'hepatocellular carcinoma'],
  ],
  [
    ['a_normalised.raw', 'b.raw'],
    ['hepatocellular carcinoma', 'hepatocellular carcinoma'],
  ],
])('the samples of %j have %j', async (files, diseases) => {
  const { document, column } = await draft(PAPER_TEXT, files);

  expect(column('characteristics[disease]')).toEqual(diseases);
  expect(document.proposals.filter(({ reason }) => reason.includes('name marks the sample as normal'))).toMatchObject(
    diseases.filter((value) => value === 'normal').map((value) => ({ row: 2, value })),
  );
});
