import { describe, expect, test } from 'vitest';
import { columnPosition } from '@/lib/sdrf/headers';
import { sdrfProfile, sdrfSuggestions } from '@/lib/sdrf/profile';
import { SdrfTable } from '@/lib/sdrf/table';
import { BUILT_IN_TEMPLATES } from '@/lib/sdrf/templates/built-in';
import { chooseTemplates } from '@/lib/sdrf/templates/choose';
import { fromOfficial } from '@/lib/sdrf/templates/official';
import { termsToLookUp } from '@/lib/sdrf/terms/check-terms';
import { lookUpTerms } from '@/lib/server/sdrf/terms';
import { groupIntoProblems } from '@/lib/sheets/finding';
import { check, validSdrf, withFixes } from '../../support/sdrf';
import { codes } from '../../support/tables';

const TEMPLATE = 'comment[sdrf template]';
const faults = (findings) => findings.filter(({ severity }) => severity !== 'info');

test('a valid file has no finding, and the templates survive JSON', () => {
  expect(check(validSdrf(), { templates: JSON.parse(JSON.stringify(BUILT_IN_TEMPLATES)) })).toEqual([]);
});

test.each([
  ['characteristics[age]', '45 years', 'invalid-value', '45Y'],
  ['characteristics[age]', '6M30Y', 'invalid-value', '30Y6M'],
  ['characteristics[age]', 'N/A', 'invalid-value', 'not available'],
  ['characteristics[age]', 'not reported', 'invalid-value', 'not available'],
  ['characteristics[age]', null, 'empty-cell', 'not available'],
  ['characteristics[sex]', 'M', 'invalid-value', 'male'],
  ['characteristics[individual]', 'donor 2', 'invalid-value', 'donor_2'],
  ['characteristics[disease]', 'normal ', 'trailing-space', 'normal'],
  ['characteristics[disease]', 'Not Available', 'reserved-word-case', 'not available'],
  ['characteristics[disease]', 'liver\ncancer', 'break-in-cell', 'liver cancer'],
  ['characteristics[sex]', 'ma\u200ble', 'hidden-character', 'male'],
  ['comment[fraction identifier]', 'F02', 'invalid-value', '2'],
  ['comment[technical replicate]', '2.0', 'invalid-value', '2'],
  ['comment[fragment mass tolerance]', '0,020 Da', 'invalid-value', '0.020 Da'],
  ['comment[sdrf version]', '1.1.0', 'invalid-value', 'v1.1.0'],
  [TEMPLATE, 'human 1.1.0', 'invalid-value', 'human v1.1.0'],
  [TEMPLATE, 'human v9.0.0', 'unknown-template-version', 'human v1.1.0'],
  [TEMPLATE, 'humen v1.1.0', 'unknown-template', 'human v1.1.0'],
  [
    'technology type',
    'protein expression profiling by aptamer array',
    'several-values',
    'proteomic profiling by mass spectrometry',
  ],
])('%s of %j gets one finding, whose fix leaves the file clean', (column, written, code, value) => {
  const document = validSdrf(({ set }) => set(column, written, 3));
  const findings = faults(check(document));
  expect(findings).toMatchObject([{ code, sheet: 'SDRF', row: 3, column, fix: { value } }]);
  expect(check(withFixes(document, findings))).toEqual([]);
});

test.each([
  ['comment[precursor mass tolerance]', '10', 'invalid-value'],
  ['comment[precursor mass tolerance]', '1,000 ppm', 'invalid-value'],
  ['characteristics[age]', '40 years-50 years', 'invalid-value'],
  ['comment[fraction identifier]', '1.5', 'invalid-value'],
  ['characteristics[organism]', 'not available', 'reserved-word-refused'],
  ['comment[technical replicate]', '0', 'not-counted-from-one'],
])('%s of %j gets no guess at a fix', (column, written, code) => {
  expect(check(validSdrf(({ set }) => set(column, written, 3))).map((each) => [each.code, each.fix])).toEqual([
    [code, undefined],
  ]);
});

test('a later copy of a column is checked at its occurrence, may be padded, and its rows make one problem', () => {
  const column = 'comment[instrument]';
  expect(check(validSdrf(({ add }) => add(column, 'not applicable')))).toEqual([]);
  const findings = check(validSdrf(({ add }) => add(column, null)));
  expect(findings).toMatchObject([2, 3].map((row) => ({ severity: 'warning', row, column, occurrence: 2 })));
  expect(groupIntoProblems(findings)).toHaveLength(1);
});

test.each([
  ['missing-header error 1 comment[label]', ({ remove }) => remove('comment[label]')],
  ['recommended-column info 1 characteristics[cell type]', ({ remove }) => remove('characteristics[cell type]')],
  ['untidy-header error 1 Comment [Label]', ({ set }) => set('comment[label]', 'Comment [Label]', 1)],
  ['untidy-header warning 1 comment[Operator]', ({ add }) => add('comment[Operator]', 'x')],
  ['header-outside-families warning 1 comment[instrument].1', ({ add }) => add('comment[instrument].1', 'x')],
  ['nearly-known-header info 1 comment[colision energy]', ({ add }) => add('comment[colision energy]', 'x')],
  ['repeated-column error 1 comment[data file]', ({ add }) => add('comment[data file]', 'x.raw')],
  [
    'column-out-of-order error 1 characteristics[diet]',
    ({ add }) => add('characteristics[diet]', 'x', 'comment[label]'),
  ],
  ['wrong-row-length error 3', ({ rows }) => rows[2].push('x')],
  ['text-above-header error 1', ({ rows }) => rows.unshift(['My study'], ['#version=1'], [])],
  ['repeated-row error 4 assay name', ({ rows }) => rows.push([...rows[1]])],
  ['factor-differs info 2 factor value[sex]', ({ set }) => set('factor value[sex]', 'male', 2)],
  ['factor-without-twin info 1 factor value[diet]', ({ add }) => add('factor value[diet]', 'x', 'factor value[sex]')],
  [
    'unknown-pool-member info 2 characteristics[pooled sample]',
    ({ add }) => add('characteristics[pooled sample]', 'SN=donor_1;SN=donor_9'),
  ],
])('%s', (expected, change) => {
  const findings = check(validSdrf(change));
  expect(findings.map(({ code, severity, row, column }) => [code, severity, row, column].join(' ').trim())).toEqual([
    expected,
  ]);
});

test('one assay name for two files, and one source name for two samples, are noticed', () => {
  expect(codes(check(validSdrf(({ set }) => set('assay name', 'run_1'))))).toEqual([
    'assay-with-several-files',
    'label-twice-in-run',
  ]);
  expect(new Set(codes(check(validSdrf(({ set }) => set('source name', 'donor_1')))))).toEqual(
    new Set(['sample-differs']),
  );
});

test('data files are compared with a list, in which a converted copy and other files need no row', () => {
  const dataFiles = ['raw/Liver_A.raw', 'liver_b.raw', 'liver_b.mzML', 'kidney.d.zip', 'notes.txt'];
  expect(check(validSdrf(), { dataFiles })).toMatchObject([
    { code: 'data-file-not-listed', row: 2, fix: { value: 'Liver_A.raw' } },
    { code: 'data-files-without-row', message: expect.stringContaining('1 data file of the list: "kidney.d.zip"') },
  ]);
});

describe('templates', () => {
  const against = (...templateNames) =>
    codes(check(validSdrf(), { templateNames })).filter((code) => code.includes('template'));

  test('they are combined by their layers', () => {
    expect(against('base')).toEqual(['template-needs-another']);
    expect(against('human')).toEqual(['undeclared-template']);
    expect(against('ms-proteomics', 'cell-lines')).toEqual(['template-needs-another']);
    expect(against('dia-acquisition', 'plants', 'human')).toEqual(['templates-clash']);
    expect(against('crosslinking', 'lc-ms-metabolomics')).toEqual(['templates-clash']);
  });

  test.each([
    ['LC-MS-based metabolomics', 'lc-ms-metabolomics'],
    ['GC-MS-based metabolomics', 'ms-metabolomics'],
    ['protein expression profiling by antibody array', 'affinity-proteomics'],
  ])('with no declaration, %s implies %s', (technology, name) => {
    const findings = check(
      validSdrf(({ set }) => set('technology type', technology)),
      { templateNames: ['human'] },
    );
    expect(findings[0].message).toContain(`so ${name} v`);
  });

  const ours = (columns, more = {}) =>
    fromOfficial({
      name: 'ours',
      version: '1.0.0',
      extends: 'sample-metadata@>=1.0.0,<2.0.0',
      layer: 'sample',
      columns,
      ...more,
    });
  const checkWith = ({ template }, change?) =>
    faults(
      check(validSdrf(change), {
        templates: [...BUILT_IN_TEMPLATES, template],
        templateNames: ['ms-proteomics', 'ours'],
      }),
    );

  test.each([
    ['date', { precision: ['month', 'day'] }, '2024-03', '2024-13'],
    ['mz_value', {}, '350.5m/z', '350'],
    ['mz_range_interval', {}, '400 m/z-1200 m/z', '400 m/z-400 m/z'],
    ['accession', { format: 'proteomexchange' }, 'PXD000001', 'pxd000001'],
    ['accession', { prefix: 'ERR|SRR' }, 'SRR12', 'ERR'],
    ['identifier', { charset: '[a-z.]', special_values: ['n/d'] }, 'n/d', 'a1'],
    ['number_with_unit', { units: ['mg/kg'], allow_decimal: false, allow_negative: true }, '-3mg/kg', '3.5 mg/kg'],
    ['structured_kv', { separator: '|', fields: [{ key: 'QY', value: '\\d+' }] }, 'CT=a|QY=3', 'qy=3'],
    ['semver', { allow_prerelease: false }, '1.2.3', '1.2.3-dev'],
    ['pattern', { pattern: '^[A-Z]+$', case_sensitive: true }, 'AB', 'ab'],
    ['values', { values: [1, 'two'] }, 'NT=Two;AC=X:2', '3'],
  ])('the official validator %s %j takes %j and refuses %j', (validator_name, params, good, bad) => {
    const template = ours([{ name: 'comment[x]', validators: [{ validator_name, params }] }]);
    const findings = checkWith(template, ({ add, set }) => [add('comment[x]', good), set('comment[x]', bad, 3)]);
    expect(findings).toMatchObject([
      { code: 'invalid-value', row: 3, severity: validator_name === 'date' ? 'warning' : 'error' },
    ]);
  });

  test('a child cannot lower a need, and a broken validator is skipped', () => {
    const validators = [{ validator_name: 'numeric' }, { validator_name: 'pattern', params: { pattern: '(' } }];
    const template = ours([{ name: 'characteristics[organism]', requirement: 'optional', validators }]);
    expect(template.skipped).toHaveLength(2);
    expect(codes(checkWith(template, ({ remove }) => remove('characteristics[organism]')))).toEqual(['missing-header']);
  });

  test('a template drops the columns of others, and asks for enough of its own', () => {
    const more = {
      excludes: { columns: ['comment[instrument]', 'characteristics[organism]'] },
      validators: [{ validator_name: 'min_columns', params: { min_columns: 40 } }],
    };
    const findings = checkWith(ours([], more), ({ remove }) =>
      ['comment[instrument]', 'characteristics[organism]'].map(remove),
    );
    expect(findings).toMatchObject([{ column: 'characteristics[organism]' }, { code: 'too-few-columns' }]);
  });

  test('the profile has the columns in force, and says where a new one belongs', () => {
    const document = validSdrf();
    const { columns } = sdrfProfile(document, BUILT_IN_TEMPLATES).sheets[0];
    expect(columns['comment[instrument]']).toMatchObject({
      need: 'required',
      repeats: true,
      vocabulary: 'instrument',
      termAsPairs: true,
    });
    expect(columns['characteristics[developmental stage]']).toMatchObject({ need: 'optional' });
    expect(sdrfSuggestions(document, BUILT_IN_TEMPLATES)['characteristics[age]']).toEqual([
      'not available',
      'anonymized',
      'pooled',
    ]);
    const [headers] = document.sheets[0].rows;
    const before = (header) => headers[columnPosition(headers, header) - 1];
    expect(
      ['characteristics[diet]', 'comment[instrument]', 'comment[lc batch]', 'factor value[age]'].map(before),
    ).toEqual([
      'characteristics[biological replicate]',
      'comment[instrument]',
      'comment[data file]',
      'factor value[sex]',
    ]);
  });
});

describe('terms, with only the starter vocabularies', () => {
  async function checkTerms(document) {
    return check(document, { terms: await lookUpTerms({}, termsToLookUp(document, BUILT_IN_TEMPLATES)) });
  }

  test('known terms in any form give no finding, nor does a text with no answer', async () => {
    expect(
      await checkTerms(
        validSdrf(({ set }) => set('characteristics[organism]', 'http://purl.obolibrary.org/obo/NCBITaxon_9606', 3)),
      ),
    ).toEqual([]);
    expect(
      check(
        validSdrf(({ set }) => set('comment[label]', 'qwzx')),
        { terms: [] },
      ),
    ).toEqual([]);
  });

  test.each([
    ['characteristics[organism]', 'Alces alces', 'term-unchecked', 'info', undefined],
    ['characteristics[organism]', 'Mus spretus', 'term-unchecked', 'info', undefined],
    ['characteristics[disease]', 'breast carcinoma', 'term-unchecked', 'info', undefined],
    ['characteristics[organism]', 'human', 'term-unchecked', 'info', 'Homo sapiens'],
    ['comment[instrument]', 'NT=timsOmni;AC=MS:1003481', 'term-unchecked', 'info', undefined],
    ['comment[cleavage agent details]', 'NT=Lys-C;AC=MS:1001251', 'term-mismatch', 'error', 'NT=Lys-C;AC=MS:1001309'],
    ['comment[cleavage agent details]', 'NT=Trypsin;AC=1001251', 'term-mismatch', 'error', 'NT=Trypsin;AC=MS:1001251'],
    [
      'comment[modification parameters]',
      'TA=S;NT=Phospho;AC=UNIMOD:12',
      'term-mismatch',
      'warning',
      'NT=Phospho;AC=UNIMOD:21;TA=S',
    ],
  ])('%s of %j is %s', async (column, written, code, severity, value) => {
    const findings = await checkTerms(validSdrf(({ set }) => set(column, written, 3)));
    expect(findings.map((each) => [each.code, each.severity, each.row, each.fix?.value])).toEqual([
      [code, severity, 3, value],
    ]);
  });
});

test('with no template declared, the commonest technology type chooses one', () => {
  const types = [
    'proteomic profiling by mass spectrometry',
    null,
    null,
    null,
    'LC-MS-based metabolomics',
    'lc-ms-based metabolomics',
  ];
  const rows = [['source name', 'technology type'], ...types.map((type, at) => [`s${at}`, type])];
  const table = new SdrfTable({ sheets: [{ name: 'SDRF', rows }], proposals: [] });
  expect(chooseTemplates(table, BUILT_IN_TEMPLATES).chosen).toMatchObject([{ name: 'lc-ms-metabolomics' }]);
});
