import { expect, test } from 'vitest';
import { LABELLINGS } from '@/lib/sdrf/channels';
import { namesInList, runsInFolder } from '@/lib/sdrf/file-list';
import { readFileNames } from '@/lib/sdrf/file-names';
import { layOutSdrf } from '@/lib/sdrf/lay-out';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { STARTER_TERMS } from '@/lib/matching/starter';
import { check, columnOf } from '../../support/sdrf';
import { utf8 } from '../../support/tables';

const layOut = (fileNames, options = {}) =>
  layOutSdrf({ templates, templateNames: ['ms-proteomics', 'human'], fileNames, ...options });
const runsOf = (document) => {
  const columns = ['source name', 'comment[fraction identifier]', 'comment[technical replicate]'].map((header) =>
    columnOf(document, header),
  );
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join(' '));
};

test.each([
  [['HeLa_Fr01_TR2.raw'], 'HeLa 1 2 -'],
  [['C:\\runs\\liver-fraction-12-inj3.mzML.gz'], 'liver 12 3 -'],
  [['HeLaRep2_frac3_60min.d.zip'], 'HeLaRep2_60min 3 - 2'],
  [['wt_BR1_rep2.raw'], 'wt_BR1 - 2 1'],
  [['SkBr3_rep1.raw', 'SkBr3_rep2.raw'], 'SkBr3_rep1 - - 1'],
  [['SK-BR-3_rep2.raw', 'MCF7_rep2.raw'], 'SK-BR-3_rep2 - - 2'],
  [['SkBr3_BR2_rep1.raw', 'SkBr3_BR4_rep1.raw'], 'SkBr3_BR2 - 1 2'],
  [['F3_wt_R1.raw', 'F4_wt_R2.raw'], 'wt_R1 3 - 1'],
  [['mouse_F1.raw', 'mouse_F2.raw', 'mouse_M1.raw'], 'mouse_F1 - - -'],
  [['cross_F1_a.raw', 'cross_F1_b.raw'], 'cross_F1_a - - -'],
  [['ctr1_prep2_20240328.raw'], 'ctr1_prep2_20240328 - - -'],
])('%j is read as %s', (names, expected) => {
  const [{ sample, fraction, technicalReplicate, biologicalReplicate }] = readFileNames(names);
  expect(
    [sample, ...[fraction, technicalReplicate, biologicalReplicate].map((each) => each?.value ?? '-')].join(' '),
  ).toBe(expected);
});

test('a multiplexed study gets a row for each channel of each file, and is valid once its values are given', () => {
  const values = {
    'comment[proteomics data acquisition method]': ['Data-dependent acquisition'],
    'comment[instrument]': ['NT=Orbitrap Eclipse;AC=MS:1003029'],
    'comment[cleavage agent details]': ['NT=Trypsin;AC=MS:1001251'],
    'comment[modification parameters]': ['NT=Oxidation;AC=UNIMOD:35', 'NT=TMT6plex;AC=UNIMOD:737'],
  };
  const document = layOut(['plex_F10.raw', 'plex_F1.raw'], { label: 'TMT2', values, fillRequired: true });
  expect(runsOf(document)).toEqual(['plex_TMT126 1 1', 'plex_TMT127 1 1', 'plex_TMT126 10 1', 'plex_TMT127 10 1']);
  expect(document.sheets[0].rows[0].filter((header) => header.includes('modification'))).toHaveLength(2);
  expect(document.proposals).toContainEqual({
    sheet: 'SDRF',
    row: 4,
    column: 'comment[fraction identifier]',
    value: '10',
    reason: 'The file’s name has "F10".',
  });
  expect(check(document)).toEqual([]);
});

test('only empty required cells are left to the author', () => {
  const findings = check(layOut(['a.wiff', 'a.wiff.scan', 'a.mzML', 'b.raw']));
  expect(
    new Set(findings.filter(({ severity }) => severity !== 'info').map(({ code, severity }) => `${severity} ${code}`)),
  ).toEqual(new Set(['error empty-cell']));
  expect(columnOf(layOut(['a.wiff', 'a.wiff.scan']), 'comment[associated data file]')).toEqual(['a.wiff.scan']);
});

test('counts group the files where the names do not, and names that count from 0 are raised', () => {
  const numbered = ['9', '10', '11', '12', '13'].map((number) => `run${number}.raw`);
  expect(runsOf(layOut(numbered, { fractions: 2, replicates: 2 }))).toEqual([
    'sample_1 1 1',
    'sample_1 2 1',
    'sample_1 1 2',
    'sample_1 2 2',
    'sample_2 1 1',
  ]);
  expect(runsOf(layOut(['a_frac0.raw', 'a_frac1.raw'], { fractions: 5 }))).toEqual(['a 1 1', 'a 2 1']);
  expect(runsOf(layOut([], { fractions: 2 }))).toEqual(['sample_1 1 1', 'sample_1 2 1']);
});

test('metabolomics has no label or fraction, and every channel is a starter term', () => {
  const [headers, ...rows] = layOut(['a.mzXML'], { templateNames: ['lc-ms-metabolomics'], label: 'TMT6' }).sheets[0]
    .rows;
  expect([rows.length, headers.filter((header) => /label|fraction/.test(header))]).toEqual([1, []]);
  expect(STARTER_TERMS.label.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.values(LABELLINGS).flat()));
});

test('a list of files may be text or a folder', () => {
  expect(namesInList(utf8('\ufeffa.raw\r\n"b, c.raw"\r\n\r\n'))).toEqual(['a.raw', 'b, c.raw']);
  expect(runsInFolder(['day1/a.d/analysis.tdf', 'day1/a.d/x.bin', 'notes.txt'])).toEqual(['a.d', 'notes.txt']);
});
