import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { readSdrf } from '@/lib/sdrf/read';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { writeSdrf } from '@/lib/sdrf/write';
import { storeGivenStudy } from '@/lib/server/sample-sheet/studies';
import { exportSdrf } from '@/lib/server/sdrf/export';
import { loadTemplates } from '@/lib/server/sdrf/templates';
import { validateSdrf } from '@/lib/server/sdrf/validate';
import { vocabularyOperations } from '@/lib/server/smetas/vocabulary';
import { loadStudy } from '@/lib/server/studies/load';
import { importVocabulary } from '@/lib/server/vocabulary/import/import';
import { Matchers } from '@/lib/server/vocabulary/matchers';
import { freshDatabase } from '../support/database';
import { run } from '../support/processes';
import { check, columnOf, validSdrf } from '../support/sdrf';
import { utf8 } from '../support/tables';
import { changed, mzxml, sourceOf } from '../support/valid-study';

const context = freshDatabase();
const { scratch } = context;
beforeAll(() => {
  context.matchers = new Matchers(context, { dataFolder: scratch.data }, (message) => expect.fail(message));
});

const fileOf = (change?) => ({ path: 'a.sdrf.tsv', bytes: utf8(writeSdrf(validSdrf(change))) });
const missing = (findings) => findings.flatMap(({ code, column }) => (code === 'still-missing' ? column : []));

describe('with an ontology installed', () => {
  const TERMS = [
    'MS:1001045\nname: cleavage agent name',
    'MS:1001251\nname: Trypsin\nis_a: MS:1001045',
    'MS:9\nname: Zymase\nalt_id: MS:8\nis_a: MS:1001251',
    'MS:7\nname: Oldase\nis_obsolete: true\nreplaced_by: MS:9',
    'MS:6\nname: toaster',
    'MS:5\nname: shaking\nis_a: MS:4',
    'MS:4\nname: stirring\nis_a: MS:1000044',
  ];
  const obo = utf8(['format-version: 1.2\nontology: ms', ...TERMS.map((term) => `[Term]\nid: ${term}`)].join('\n\n'));
  const install = (header) => importVocabulary(context, { name: 'ms.obo', chunks: [obo] }, { header });

  test('a vocabulary takes its branch, and only then is a header of SMetaS', async () => {
    const ask = () =>
      vocabularyOperations.generatesubstringmatchesresource.answer(
        new Request('http://localhost', {
          method: 'POST',
          headers: { 'Content-Type': 'application/json' },
          body: '{"header":"cleavageAgent","substring":"zyma"}',
        }),
        context,
      );
    await expect(ask()).rejects.toMatchObject({ status: 400 });
    expect(await install('cleavageAgent')).toMatchObject({
      added: 1,
      changed: 1,
      notes: ['Left out: 5 terms that are no cleavageAgent.'],
    });
    expect(await ask()).toEqual(['zymase AKA Zymase']);
    await install('msTerm');
  });

  const AGENT = 'comment[cleavage agent details]';
  const METHOD = 'comment[dissociation method]';
  test.each([
    [AGENT, 'NT=zymase;AC=ms:8', []],
    [AGENT, 'Zymaze', ['error term-unknown NT=Zymase;AC=MS:9']],
    [AGENT, 'NT=Zymase;AC=MS:123', ['error term-mismatch NT=Zymase;AC=MS:9']],
    [AGENT, 'Oldase', ['warning term-obsolete NT=Zymase;AC=MS:9']],
    [AGENT, 'NT=Qwzx;AC=NCIT:C1', ['info term-unchecked']],
    [METHOD, 'shaking', []],
    [METHOD, 'toaster', ['warning term-outside-branch']],
    [METHOD, 'qwzx', ['info term-unchecked']],
  ])('%s of %j gives %j', async (column, written, expected) => {
    const { findings } = await validateSdrf(
      context,
      fileOf(({ set }) => set(column, written, 3)),
      { templates },
    );
    const own = findings.filter((finding) => finding.column === column);
    expect(own.map(({ severity, code, fix }) => [severity, code, fix?.value].join(' ').trim())).toEqual(expected);
  });
});

describe('export', () => {
  beforeAll(async () => {
    const study = changed(({ animal, sequence, scans }) => {
      Object.assign(animal, { Age: 14.6, Sex: 'male', Treatment: 'no treatment' });
      sequence.Instrument = 'QEPlus';
      Object.assign(scans, { 'M1_liver.mzXML': mzxml({ polarities: '-' }) });
    });
    study.sheets['Peak Annotation Files'][0]['Default Sequence'] =
      'Ann Example, polar-HILIC-25-min, QEPlus, 2024-03-28';
    expect(await loadStudy(context, await sourceOf(study))).toMatchObject({ loaded: true });
  });

  test('a loaded study gives a row for each run, and says what it lacks', async () => {
    const { document, findings } = await exportSdrf(context, 'Cold');
    const [headers, liver] = document.sheets[0].rows;
    expect(Object.fromEntries(headers.map((header, at) => [header, liver[at]]))).toMatchObject({
      'source name': 'M1_liver',
      'characteristics[age]': '14W4D',
      'characteristics[weight]': '25 g',
      'characteristics[treatment]': 'untreated',
      'characteristics[disease]': 'not available',
      'characteristics[sampling time]': '150 minute',
      'characteristics[infusate]': 'glucose-[13C6][200]',
      'comment[instrument]': 'NT=Q Exactive Plus;AC=MS:1002634',
      'comment[scan polarity]': 'negative scan',
      'comment[ms1 scan range]': '70 m/z-900 m/z',
      'comment[chromatography type]': 'hydrophilic interaction chromatography',
      'comment[metabolite assignment file]': 'cor.csv',
      'comment[data file]': 'M1_liver.mzXML',
    });
    expect(columnOf(document, 'characteristics[organism part]')).toEqual(['liver', 'blood serum']);
    expect(columnOf(document, 'characteristics[sampling site]')[1]).toBe('serum_plasma_tail');
    expect(missing(findings).sort()).toEqual([
      'characteristics[organism]',
      'comment[acquisition method]',
      'comment[data file]',
      'comment[ion source]',
      'comment[scan polarity]',
    ]);
    expect(findings.find(({ code }) => code === 'no-standard-column').message).toContain('characteristics[infusate]');
    await expect(exportSdrf(context, 'Colt')).rejects.toThrow('There is no study "Colt"');
    await expect(exportSdrf(context, 'Cold', { factors: ['colour'] })).rejects.toThrow('no "colour" to compare');
  });

  test('the command takes the answers, and then writes a valid file', async () => {
    const answers = [
      'organism=Mus musculus',
      'ion source=NT=electrospray ionization;AC=MS:1000073',
      'acquisition method=full scan',
      'scan polarity=positive scan',
      'data file=serum.mzXML',
    ];
    const flags = [...answers.flatMap((answer) => ['--set', answer]), '--factor', 'organism part', '--json'];
    const { status, stdout } = await run(scratch, [
      'sdrf',
      'export',
      '--study',
      'Cold',
      '-o',
      'cold.sdrf.tsv',
      ...flags,
    ]);
    expect([status, missing(JSON.parse(stdout).findings)]).toEqual([0, []]);
    const { document } = readSdrf({ path: 'cold', bytes: fs.readFileSync(scratch.file('cold.sdrf.tsv')) });
    expect(check(document)).toEqual([]);
    expect(columnOf(document, 'comment[scan polarity]')).toEqual(['negative scan', 'positive scan']);
    expect(columnOf(document, 'factor value[organism part]')).toEqual(['liver', 'blood serum']);
  });

  test('a sample sheet gives the sample half', async () => {
    const sample = {
      species: ['Homo sapiens'],
      organ: ['liver', 'kidney'],
      mass: ['5'],
      massUnit: ['microgram'],
      age: ['2.5'],
      ageUnit: ['year'],
      geneKnockout: ['PTEN'],
    };
    const { study_id } = await storeGivenStudy(context, 'Ann', [
      sample,
      { species: ['Homo sapiens'], organ: ['liver'] },
    ]);
    const { document, findings } = await exportSdrf(context, study_id);
    const cells = (property) => columnOf(document, `characteristics[${property}]`);
    expect(['tissue mass', 'age', 'gene knockout', 'biological replicate'].map(cells)).toEqual([
      ['5 ug', 'not available'],
      ['2Y6M', 'not available'],
      ['PTEN', 'not available'],
      ['1', '2'],
    ]);
    expect(document.sheets[0].rows.map((row) => row[3])).toEqual([
      'characteristics[organism part]',
      'kidney',
      'not applicable',
    ]);
    expect(missing(findings)).toEqual(
      expect.arrayContaining(['assay name', 'comment[data file]', 'comment[instrument]']),
    );
  });
});

describe('a folder of templates', () => {
  const OURS =
    'name: ours\nversion: 1.0.0\nextends: human@>=1.0.0\nlayer: sample\ncolumns:\n  - name: comment[freezer]\n    requirement: required\n';

  test('the command reads it from the setting, and names the file, row and column of each finding', async () => {
    scratch.file('templates/ours/1.0.0/ours.yaml', OURS);
    scratch.file('templates/templates.yaml', 'templates: {}');
    scratch.file('good.tsv', fileOf().bytes);
    scratch.file(
      'bad.tsv',
      fileOf(({ set }) => set('comment[sdrf template]', 'ours v1.0.0')).bytes.slice(0, -'\tmale\n'.length),
    );
    const { status, stdout } = await run(scratch, ['sdrf', 'validate', 'good.tsv', 'bad.tsv', '--no-terms', '--json'], {
      env: { STUDYDOCK_TEMPLATES: 'templates' },
    });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      files: [{ verdict: 'clean' }, { verdict: 'error', templates: ['ms-proteomics v1.1.0', 'ours v1.0.0'] }],
      findings: [
        { code: 'wrong-row-length', file: 'bad.tsv', row: 3 },
        { code: 'missing-header', file: 'bad.tsv', row: 1, column: 'comment[freezer]' },
      ],
    });
  });

  test.each([
    ['a', OURS.replace('required', 'needed'), /a.ours.yaml cannot be used: columns.0.requirement/],
    ['b', OURS.replace('human', 'martian'), /descends from martian/],
    ['c', OURS.replace('human', 'ours'), /in a circle/],
    ['d', `${OURS}  - [`, /at line 8/],
    ['e', 'a: 1', /has no templates/],
  ])('a broken one is refused with its file and cause: %s', (folder, yaml, message) => {
    scratch.file(`${folder}/ours.yaml`, yaml);
    expect(() => loadTemplates(scratch.file(folder))).toThrow(message);
  });
});
