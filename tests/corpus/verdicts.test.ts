import fs from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { loadStudy, rehearseLoad } from '@/lib/server/studies/load';
import { sourceInMemory, sourceOnDisk } from '@/lib/server/study-doc/source';
import { validateStudyDoc } from '@/lib/server/study-doc/validate';
import { corpusFile, corpusList, corpusPath } from '../support/corpus';
import { freshDatabase } from '../support/database';
import { parseTsv } from '../support/studies';
import { records, workbook } from '../support/tables';

const context = freshDatabase();
beforeEach(() => context.empty());

const inTests = (path) => corpusFile('tracing/studies/tests', path);
const onDisk = (path) => sourceOnDisk(corpusPath('tracing/studies', path));
const written = (sheets) => sourceInMemory([{ path: 'study.xlsx', bytes: workbook(sheets) }]);
const withTracers = (infusate?) => () =>
  written({
    Tracers: [['Tracer Name'], ['lysine-[13C6]'], ['isoleucine-[13C6]'], ['glutamine-[13C5]'], ['asparagine-[13C4]']],
    Infusates: [['Infusate Name'], [infusate]],
  });
const OBOB = [
  ...['protocols', 'tissues', 'compounds'].map((name) => () => onDisk(`tests/small_obob2/${name}.tsv`)),
  () =>
    written({
      Study: 'Name\nobob_fasted\nexp024_michael lactate timecourse',
      Tracers: 'Tracer Name\nC16:0-[13C16]\nlysine-[13C6]\nlactate-[13C3]',
      Infusates: 'Infusate Name\nC16:0-[13C16][1]\nlysine-[13C6][2]\nlactate-[13C3][148.88]',
    }),
  ...['animals_table', 'samples_table', 'serum_lactate_animal_table', 'serum_lactate_sample_table_new'].map(
    (name) => () => onDisk(`tests/small_obob2/${name}.tsv`),
  ),
];
const peakFileAlone = (path) => () =>
  sourceInMemory([
    inTests(path),
    { path: 'study.xlsx', bytes: workbook({ 'Peak Annotation Files': [['Peak Annotation File'], [path]] }) },
  ]);
const RESOLUTION = 'multiple_representations/resolution_handling';

/** For each row of verdicts.tsv, by file name: the codes that name its fault, and what must be loaded first. */
const CASES = {
  'animal_without_samples/study.xlsx': [['animal-without-samples', 'missing-for-fcirc']],
  'no_serum_samples/study.xlsx': [['missing-for-fcirc']],
  'blank_sample_warn_study.xlsx': [['unskipped-blank']],
  'blank_sample_skip_study.xlsx': [[]],
  'animal_sample_unknown_researcher_v3.xlsx': [
    ['new-researcher'],
    [() => written({ Sequences: 'Operator,LC Protocol Name,Instrument,Date\nAnn Example,unknown,QE,2024-03-28' })],
  ],
  'animal_sample_good_v3.xlsx': [[]],
  'full_tiny_study/study.xlsx': [['missing-for-fcirc']],
  'animal_sample_table_v3.xlsx': [['missing-for-fcirc', 'unexplained-label']],
  'accucor_invalid_label.xlsx': [
    ['unsupported-label-column'],
    [],
    peakFileAlone('accucor_with_multiple_labels/accucor_invalid_label.xlsx'),
  ],
  'obob_maven_6eaas_inf_sample_dupe.xlsx': [
    ['duplicate-sample-header'],
    [],
    peakFileAlone('small_obob2/obob_maven_6eaas_inf_sample_dupe.xlsx'),
  ],
  'conflicting_resolutions.tsv': [
    ['conflicting-choices'],
    [() => onDisk(`tests/${RESOLUTION}/prereqs.xlsx`)],
    () =>
      sourceInMemory(
        ['conflicting_resolutions.tsv', 'peak_annotation_files.tsv', 'negative_cor.xlsx', 'poshigh_cor.xlsx'].map(
          (name) => inTests(`${RESOLUTION}/${name}`),
        ),
      ),
  ],
  'serum_lactate_sample_table_han_solo_new.tsv': [['changed-value', 'new-researcher'], OBOB],
  'serum_lactate_sample_table_han_solo_v3.tsv': [['changed-value', 'new-researcher'], OBOB],
  'compounds_with_prohibited_delimiters.tsv': [['delimiter-in-compound']],
  'test_study_1_compounds_dupes.tsv': [['unknown-header', 'duplicate-value']],
  'protocols_with_errors.tsv': [['duplicate-value', 'missing-value']],
  'tissues_with_errors.tsv': [['duplicate-value', 'missing-value']],
  'tracers_with_errors.tsv': [['row-group-disagrees', 'name-disagrees']],
  'name_with_mult_nums.tsv': [['defined-twice'], [withTracers()]],
  'num_with_mult_names.tsv': [['row-group-disagrees'], [withTracers()]],
  'one_tracer_with_mult_concs.tsv': [['tracer-twice-in-infusate'], [withTracers()]],
  'num_with_mult_group_names.tsv': [['row-group-disagrees'], [withTracers()]],
  'group_name_with_diff_tracers.tsv': [['tracer-group-conflict'], [withTracers()]],
  'same_tracers_differing_group_names.tsv': [['tracer-group-conflict'], [withTracers()]],
  'lysine_with_and_without_group_name.tsv': [['tracer-group-conflict'], [withTracers()]],
  'glutamine_num_name_conc_only.tsv': [['tracer-group-conflict'], [withTracers('glutamine-[13C5][20]')]],
  'lysine_no_group_name.tsv': [['tracer-group-conflict'], [withTracers('duderino {lysine-[13C6][20]}')]],
};

test.each(parseTsv(fs.readFileSync(corpusPath('tracing/expected/verdicts.tsv'), 'utf8')))(
  '$document is $verdict',
  async ({ document, verdict }) => {
    const [codes, first = [], source = () => onDisk(document)] = Object.entries(CASES).find(([name]) =>
      document.endsWith(`/${name}`),
    )[1];
    for (const prerequisite of first) {
      expect(
        (await loadStudy(context, await prerequisite())).findings.filter(({ severity }) => severity === 'error'),
      ).toEqual([]);
    }
    const { findings } = await rehearseLoad(context, await source());
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(findings.map(({ code }) => code)).toEqual(expect.arrayContaining(codes));
    if (verdict === 'rejected') expect(errors.some(({ code }) => codes.includes(code))).toBe(true);
    else expect(errors).toEqual([]);
  },
);

test('every table in the corpus gets a verdict, and every Study Doc an annotated copy with its values', async () => {
  for (const path of corpusList('tracing/studies', /\.(xlsx|tsv|csv)$/)) {
    const outcome = await validateStudyDoc(context, await onDisk(path), { annotate: path.endsWith('.xlsx') }).catch(
      (error) => error,
    );
    if (outcome instanceof Error) {
      expect([path, outcome.code, outcome.findings?.length], outcome.stack).toEqual([path, 'bad-input', 1]);
      continue;
    }
    if (process.env.SHOW_VERDICTS)
      console.log(
        path,
        [...new Set(outcome.report.findings.map(({ severity, code }) => `${severity[0]}:${code}`))].join(' '),
      );
    expect(
      outcome.report.findings.map(({ code }) => code),
      path,
    ).not.toContain('formats-not-kept');
    const before = outcome.annotated && records(corpusFile('tracing/studies', path).bytes).Animals;
    if (before?.[0]?.['Animal Name'])
      expect(records(outcome.annotated).Animals.slice(0, before.length), path).toMatchObject(before);
  }
});
