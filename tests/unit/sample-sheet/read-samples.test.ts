import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { mapColumns, unitInName } from '@/lib/sample-sheet/map-columns';
import { readSamples } from '@/lib/sample-sheet/read-samples';
import { openAsShown } from '@/lib/sheets/open-file';
import { utf8 } from '../../support/tables';

function read(content, reading = {}) {
  const { file } = openAsShown({ path: 'samples', bytes: typeof content === 'string' ? utf8(content) : content });
  const grid = mapColumns(file.tables, { mapping: {}, edits: {}, ...reading });
  const { samples, findings } = readSamples(grid);
  return {
    headers: grid.columns.map(({ header }) => header),
    values: samples.map(({ parts }) =>
      Object.fromEntries(
        Array.from(parts, ([header, own]) => [header, own.map(({ value, written }) => value ?? written).join('|')]),
      ),
    ),
    findings: findings.map(({ code, cell, row }) => `${code} ${cell ?? row ?? ''}`.trim()),
  };
}

test.each([
  [',species,organ,drugName,drugName.1', ['sample', 'species', 'organ', 'drugName', 'drugName']],
  ['Sample ID,Organism,GENDER,Body weight (g),age_weeks', ['sample', 'species', 'sex', 'weight', 'age']],
  [
    'characteristics[organism],Mouse strain,Tissue batch,speceis x,Desease',
    ['species', 'strain', null, null, 'disease'],
  ],
  ['Dose 1 (mg),Dose 2 (mg),time_1_h,time_2_h', ['drugDoseMagnitude', 'drugDoseMagnitude', 'time', 'time', null]],
  ['Mouse age (at sacrifice),Weight (final),a,b,c', ['age', 'weight', null, null, null]],
  ['Treatment,Drug,ID,Sample,Notes', [null, 'drugName', null, 'sample', 'comment']],
])('the columns %s', (names, headers) => {
  expect(read(`My samples\n\n${names}\n1,2,3,4,5\n`).headers).toEqual(headers);
});

test.each([
  [
    'weight;sex\n26,5 g;f\n21;m',
    [
      { weight: '26.5', weightUnit: 'g', sex: 'f' },
      { weight: '21', sex: 'm' },
    ],
    ['missing-unit A3'],
  ],
  [
    'Weight (g),cellCount\n25,2 x 10^6\n26 grams,1e6 cells',
    [
      { weight: '25', weightUnit: 'g', cellCount: '2000000' },
      { weight: '26', weightUnit: 'grams', cellCount: '1000000' },
    ],
    [],
  ],
  [
    'drugName,dose,dose unit\na ~ b,20~40,mg',
    [{ drugName: 'a|b', drugDoseMagnitude: '20|40', drugDoseUnit: 'mg|mg' }],
    [],
  ],
  ['species,age,comment\n,n/a,a~b_c', [{ species: 'not available', age: 'not available', comment: 'a~b_c' }], []],
  ['time,timeUnit\n-5,min', [{ time: '-5', timeUnit: 'min' }], []],
])('%j is read', (text, values, findings) => {
  expect(read(text)).toMatchObject({ values, findings });
});

test.each([
  [
    'age,sex\n8-10 weeks,f\n~5,f\n-3 d,f\n3 y 2 m,f',
    ['invalid-value A2', 'invalid-value A3', 'invalid-value A4', 'invalid-value A5'],
  ],
  ['mass,massUnit\n5 mg,g\n5 mg,milligrams', ['units-disagree A2']],
  ['drugName,dose\na~b,20 mg', ['unpaired-values B2']],
  ['mass;sex\n1,234 g;f', ['ambiguous-number A2']],
  [
    'sample,geneKnockout\na,2024-09-02\na,#REF!',
    ['turned-into-date B2', 'invalid-value B3', 'repeated-label 2', 'repeated-label 3'],
  ],
  ['sample,Weight （g）\na,20\nTotal,20', ['likely-total 3']],
  ['sample,sex\na,f\nSubtotal,1\nGrand total,1', ['likely-total 3', 'likely-total 4']],
  ['Age (at sacrifice),Weight (final)\n12 weeks,20', ['missing-unit B2']],
  ['dose,dose unit\n5 mg/100g,mg/10g\n5 mg/100g,mg per 100 g', ['units-disagree A2']],
  ['sample,species\n1,\n2,', ['no-samples']],
])('%j has findings', (text, findings) => {
  expect(read(text).findings).toEqual(findings);
});

test('a mapping and an edit override the file', () => {
  const { values, findings } = read('x,age\nmouse,old', { mapping: { A: 'species' }, edits: { B2: '2 y' } });
  expect([values, findings]).toEqual([[{ species: 'mouse', age: '2', ageUnit: 'y' }], []]);
});

test('cells are read as Excel shows them', async () => {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Mine');
  sheet.addRows([
    ['species', 'dose', 'time'],
    ['mouse', 0.05, 0.0625],
    [null, '1 mg', { formula: '4+4' }],
  ]);
  sheet.mergeCells('A2:A3');
  sheet.getCell('B2').numFmt = '0%';
  sheet.getCell('C2').numFmt = 'h:mm';
  expect(read(new Uint8Array(await book.xlsx.writeBuffer()))).toMatchObject({
    values: [{ drugDoseMagnitude: '5', drugDoseUnit: '%', time: '1:30' }, { species: 'mouse' }],
    findings: ['invalid-value C2', 'uncalculated-formula C3'],
  });
});

test.each([
  ['Sample,Genotype,Group\nSample4,WT,Control\nSample5,KO,Treatment', ['sample', 'geneKnockout', null]],
  ['Sample,Cohort,Group\nSample4,A,Control\nSample5,B,Treatment', ['sample', null, null]],
  ['Sample,Genotype,Arm,Kind\na,WT,Control,x\nb,KO,Treatment,tissue', ['sample', 'geneKnockout', null, null]],
  [
    'Species,mouse,Tissue,liver\nSample,a,b,Sex,Diet\n1,2,3,f,chow\n2,2,3,m,chow',
    ['sample', null, null, 'sex', 'diet'],
  ],
])('the header row of %j is found, and both samples are kept', (text, headers) => {
  expect(read(text)).toMatchObject({ headers, values: [{}, {}] });
});

test.each([
  ['Age (Weeks)', 'Weeks'],
  ['Age (in yrs)', 'yrs'],
  ['Height (in)', 'in'],
  ['Volume [µl]', 'µl'],
  ['Volume (mm3)', 'mm3'],
  ['Volume (microlitres)', 'microlitres'],
  ['Dose (mg/kg BW)', 'mg/kg BW'],
  ['Dose (%)', '%'],
  ['Time (hpi)', 'hpi'],
  ['Age (at sacrifice)', undefined],
  ['Weight (final)', undefined],
  ['Weight (day 7)', undefined],
  ['Weight (PM)', undefined],
])('the unit of %s is %s', (name, unit) => {
  expect(unitInName(name).unit).toBe(unit);
});
