import { describe, expect, test } from 'vitest';
import { parseInfusateName } from '@/lib/chemistry/infusate-names';
import { parseTracerName } from '@/lib/chemistry/tracer-names';
import { EMPTY_CATALOG } from '@/lib/study-doc/catalog/catalog';
import { CompoundIndex, namesOf } from '@/lib/study-doc/catalog/compound-index';
import { overlay } from '@/lib/study-doc/catalog/overlay';
import { STARTER_CATALOG } from '@/lib/study-doc/catalog/starter';
import { build } from '../../support/build';
import { peakFile } from '../../support/peak-files';
import { codes } from '../../support/tables';

const column = (rows, header) => rows.map((row) => row[header]);
const GLUCOSE = {
  glucose: { formula: 'C6H12O6', labels: { 'C13-label-6': 0.2 } },
  lactate: { formula: 'C3H6O3', labels: { 'C13-label-3': 0.12 } },
};
const RUN = { operator: 'Ann Example', protocol: 'polar-HILIC-25-min', instrument: 'QE2', date: '28 Mar 2024' };

describe('samples', () => {
  test('scans of one sample are one row, and blanks are skipped', async () => {
    const { sheets, findings } = await build([
      peakFile('pos_cor.csv', ['M1_Liv_pos', 'blank_pos']),
      peakFile('neg_cor.csv', ['M1_Liv_neg'], { citrate: {} }),
    ]);
    expect(sheets.Samples).toEqual([{ Sample: 'M1_Liv', Tissue: 'liver', Animal: 'M1' }]);
    expect(sheets['Peak Annotation Details'].map(Object.values)).toEqual([
      ['M1_Liv', 'M1_Liv_pos', 'pos_cor.csv'],
      ['blank', 'blank_pos', 'pos_cor.csv', 'skip'],
      ['M1_Liv', 'M1_Liv_neg', 'neg_cor.csv'],
    ]);
    expect(findings).toEqual([]);
  });

  test('names that may be one sample, or no sample, are warned of once', async () => {
    const { findings } = await build([
      peakFile('a_cor.csv', ['M1_liv', 's_pos', 's_neg', 'QC1']),
      peakFile('b_cor.csv', ['m1-Liv'], { citrate: {} }),
    ]);
    expect(codes(findings)).toEqual([
      'likely-control',
      'scan-label-kept',
      'scan-label-kept',
      'similar-sample-names',
      'similar-sample-names',
    ]);
  });

  test('one header in files named for two tissues gets no tissue', async () => {
    const { sheets, findings } = await build([
      peakFile('liver_cor.csv', ['M1']),
      peakFile('heart_cor.csv', ['M1'], { citrate: {} }),
    ]);
    expect([sheets.Samples, codes(findings)]).toEqual([[{ Sample: 'M1', Animal: 'M1' }], ['sample-in-two-tissues']]);
  });

  test('animals get the study, and what their names say', async () => {
    const { sheets } = await build([peakFile('cor.csv', ['M10_KO_male_liv', 'M2_WT_female_liv'])], {
      studyName: 'Cold',
      prefix: 'c_',
    });
    expect(column(sheets.Samples, 'Sample')).toEqual(['c_M10_KO_male_liv', 'c_M2_WT_female_liv']);
    expect(sheets.Animals.map(Object.values)).toEqual([
      ['c_M2_WT_female', 'female', 'WT', 'no treatment', 'Cold'],
      ['c_M10_KO_male', 'male', 'KO', 'no treatment', 'Cold'],
    ]);
  });

  test('a correction replaces a proposal, and reaches the sheets that follow from it', async () => {
    const edits = [
      { sheet: 'Peak Annotation Details', key: 'cor.csv | odd', column: 'Sample Name', value: 'M2_heart' },
      { sheet: 'Samples', key: 'M1_liv', column: 'Animal', value: 'M9' },
      { sheet: 'Samples', key: 'M1_liv', column: 'Tissue', value: null },
    ];
    const { sheets, document } = await build([peakFile('cor.csv', ['M1_kid', 'M1_liv', 'odd'])], { edits });
    expect(sheets.Samples.map(Object.values)).toEqual([
      ['M1_kid', 'kidney', 'M1'],
      ['M1_liv', 'M9'],
      ['M2_heart', 'heart', 'M2'],
    ]);
    expect(column(sheets.Animals, 'Animal Name')).toEqual(['M1', 'M2', 'M9']);
    expect(document.proposals.filter(({ sheet, row }) => sheet === 'Samples' && row === 3)).toEqual([]);
  });

  test('mzXML files are paired by folder, and a tie is asked about', async () => {
    const scanPaths = ['pos/a.mzXML', 'neg/a.mzXML', 'x/b.mzXML', 'y/b.mzXML', 'stray.mzXML'];
    const { sheets, findings, document } = await build(
      [peakFile('pos/cor.csv', ['a', 'b']), peakFile('neg/cor.csv', ['a'], { citrate: {} })],
      { scanPaths },
    );
    expect(column(sheets['Peak Annotation Details'], 'mzXML File Name')).toEqual([
      'pos/a.mzXML',
      undefined,
      'neg/a.mzXML',
    ]);
    expect(codes(findings)).toEqual(['unclear-mzxml', 'unmatched-mzxml-names']);
    expect(document.questions).toMatchObject([{ row: 3, choices: ['x/b.mzXML', 'y/b.mzXML'] }]);
  });
});

describe('sequences', () => {
  const files = [peakFile('a_cor.csv', ['a']), peakFile('b_cor.csv', ['b'])];

  test('a row for each distinct run, and a new protocol is listed', async () => {
    const { sheets } = await build(files, { run: RUN, runByFile: { 'b_cor.csv': { protocol: 'SCFA-22-min' } } });
    const names = ['Ann Example, polar-HILIC-25-min, QE2, 2024-03-28', 'Ann Example, SCFA-22-min, QE2, 2024-03-28'];
    expect(column(sheets.Sequences, 'Sequence Name')).toEqual(names);
    expect(column(sheets['Peak Annotation Files'], 'Default Sequence')).toEqual(names);
    expect(column(sheets['Peak Annotation Details'], 'Sequence')).toEqual(names);
    expect(sheets['LC Protocols'].at(-1)).toEqual({ Name: 'SCFA-22-min', 'LC Protocol': 'SCFA', 'Run Length': 22 });
  });

  test('a date with two readings is reported, not guessed', async () => {
    const { sheets, findings } = await build(files, { run: { ...RUN, date: '03/04/2021' } });
    expect(findings).toMatchObject([{ code: 'ambiguous-date', sheet: 'Sequences', row: 2, column: 'Date' }]);
    expect(column(sheets['Peak Annotation Details'], 'Sequence')).toEqual([undefined, undefined]);
  });
});

describe('compounds', () => {
  const compoundsFor = (compounds, options) => build([peakFile('cor.csv', ['a'], compounds)], options);

  test("a synonym with an ion's formula gives the known compound, with its own formula", async () => {
    const { sheets, findings } = await compoundsFor({ 'Pyruvic Acid': { formula: 'C3H3O3' } });
    expect(sheets.Compounds).toEqual([
      { Compound: 'pyruvate', 'HMDB ID': 'HMDB0000243', Formula: 'C3H4O3', Synonyms: 'Pyruvate;pyruvate;pyruvic acid' },
    ]);
    expect(findings).toEqual([]);
  });

  test('another spelling is proposed as a synonym, but another isomer is new', async () => {
    const { sheets, document, preview } = await compoundsFor({
      'α-Ketoglutaric acid': { formula: 'C5H6O5' },
      'D-serine': { formula: 'C3H7NO3' },
    });
    expect(sheets.Compounds[0].Synonyms).toContain('α-Ketoglutaric acid');
    expect(document.proposals).toMatchObject([{ sheet: 'Compounds', row: 2, column: 'Synonyms' }]);
    expect(preview.newCompounds).toEqual([{ name: 'D-serine', formula: 'C3H7NO3', nearest: ['serine'] }]);
  });

  test('a new name is listed with the known compounds that it could be the ion of', async () => {
    const mystery = { 'unknown 191': { formula: 'C6H7O7' } };
    const { sheets, findings } = await compoundsFor(mystery);
    expect(column(sheets.Compounds, 'Compound')).toEqual(['unknown 191', 'citrate', 'isocitrate']);
    expect(findings).toMatchObject([
      { code: 'new-compound', row: 2, message: expect.stringContaining('"citrate" or "isocitrate"') },
    ]);

    const chosen = await compoundsFor(mystery, { synonyms: { 'unknown 191': 'citrate' } });
    expect([chosen.sheets.Compounds[0].Synonyms, chosen.findings]).toEqual([
      'Citrate;citrate;citric acid;unknown 191',
      [],
    ]);
  });

  test('a known name with a different formula is questioned', async () => {
    expect(codes((await compoundsFor({ urea: { formula: 'C5H4N4O3' } })).findings)).toEqual(['formula-differs']);
  });

  test('no starter name belongs to two compounds', () => {
    const index = new CompoundIndex(STARTER_CATALOG.compounds);
    expect(
      STARTER_CATALOG.compounds.flatMap((compound) =>
        namesOf(compound).filter((name) => index.speltLike(name) !== compound),
      ),
    ).toEqual([]);
  });

  test("a lab's records replace the starter ones for the same things", () => {
    const own = {
      ...EMPTY_CATALOG,
      compounds: [{ name: 'L-Lactic acid', formula: 'C3H6O3', synonyms: [] }],
      tissues: [{ name: 'Quad' }],
    };
    const catalog = overlay(STARTER_CATALOG, own);
    expect(catalog.compounds.filter(({ formula }) => formula === 'C3H6O3')).toEqual(own.compounds);
    expect(catalog.tissues.filter(({ name }) => /quad/i.test(name))).toEqual(own.tissues);
  });
});

describe('tracers', () => {
  const tracersFor = async (compounds) =>
    column((await build([peakFile('cor.csv', ['M1_serum'], compounds)])).sheets.Tracers, 'Tracer Name');

  test('the most labelled whole molecule is the tracer, and its products are not', async () => {
    expect(await tracersFor({ ...GLUCOSE, 'glucose-6-phosphate': { labels: { 'C13-label-6': 0.3 } } })).toEqual([
      'glucose-[13C6]',
    ]);
  });

  test('each labelled essential amino acid is one, in its heaviest form', async () => {
    const valine = { labels: { 'C13-label-5': 0.12, 'C13N15-label-5-1': 0.1 } };
    expect(await tracersFor({ valine, lysine: { labels: { 'C13-label-6': 0.04 } } })).toEqual([
      'valine-[13C5,15N1]',
      'valine-[13C5,15N1]',
      'lysine-[13C6]',
    ]);
  });

  test('with no compound standing out, only the labelled element is proposed', async () => {
    const { sheets } = await build([peakFile('cor.csv', ['M1_liv'], { malate: { labels: { 'C13-label-2': 0.1 } } })]);
    expect([sheets.Tracers, sheets.Infusates]).toEqual([
      [{ 'Tracer Row Group': 1, 'Mass Number': 13, Element: 'C' }],
      [],
    ]);
  });

  test('stored tracers and infusates of the compounds are listed, and the fitting one is proposed', async () => {
    const infusates = ['glucose-[13C6][200]', 'valine-[13C5][20]'].map(parseInfusateName);
    const catalog = {
      ...STARTER_CATALOG,
      infusates,
      tracers: ['glucose-[1,2-13C2]', 'glucose-[13C6]', 'valine-[13C5]'].map(parseTracerName),
    };
    const { sheets } = await build([peakFile('cor.csv', ['M1_serum'], GLUCOSE)], { catalog });
    expect(column(sheets.Tracers, 'Tracer Name')).toEqual(['glucose-[1,2-13C2]', 'glucose-[13C6]']);
    expect(column(sheets.Infusates, 'Infusate Name')).toEqual(['glucose-[13C6][200]']);
    expect(column(sheets.Animals, 'Infusate')).toEqual(['glucose-[13C6][200]']);
  });
});

test('a compound in two files is a conflict for the samples that they share, with the evidence', async () => {
  const { sheets, document } = await build([
    peakFile('pos_cor.csv', ['b', 'A', 'c', 'blank'], { 'isocitrate/Citrate': { signal: 2500 }, 'lactic acid': {} }),
    peakFile('neg_cor.csv', ['b', 'A', 'blank'], { 'citrate/isocitrate': { signal: 4e6 }, lactate: {} }),
  ]);
  expect(sheets['Peak Group Conflicts']).toEqual([
    {
      'Peak Group Conflict': 'citrate/isocitrate',
      'Common Sample Count': 2,
      'Example Samples': 'A',
      'Common Samples': 'A;b',
    },
  ]);
  expect(document.questions).toMatchObject([
    {
      choices: ['neg_cor.csv', 'pos_cor.csv'],
      evidence: expect.stringMatching(/neg_cor.csv: median signal 4M.*\npos_cor.csv: median signal 2.5K/),
    },
  ]);
});
