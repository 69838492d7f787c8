import { expect, test } from 'vitest';
import { parseInfusateName } from '@/lib/chemistry/infusate-names';
import { parseIsotopeLabel } from '@/lib/chemistry/isotopes';
import { circulatoryFlux, RATE_NAMES, serumEnrichment } from '@/lib/peaks/fcirc';
import { readScanFile } from '@/lib/peaks/read-scan-file';
import { utf8 } from '../../support/tables';
import { mzxml } from '../../support/valid-study';

const group = (name, formula, values) => ({
  name,
  compounds: [name],
  formula,
  runDate: '2024-03-28',
  values: Object.entries(values).map(([label, corrected]) => ({ label: parseIsotopeLabel(label), corrected })),
});
const ALANINE = group('alanine', 'C3H7NO2', {
  'C12 PARENT': 60,
  'C13-label-1': 10,
  'N15-label-1': 10,
  'C13N15-label-3-1': 20,
});
const animal = (serum, more = {}) => ({
  ...parseInfusateName('alanine-[13C3,15N1][180]'),
  infusionRate: 0.1,
  weight: 25,
  serum: serum.map(([name, time, ...groups]) => ({ name, time, date: '2024-03-20', groups })),
  ...more,
});
const ratesOf = ({ rates }) =>
  Object.fromEntries(
    rates.map(({ value, reason }, at) => [RATE_NAMES[at].replace('rate_', ''), reason ?? Number(value.toFixed(6))]),
  );

test('the eight rates, in which a lone 13C is no intact 15N', () => {
  const [carbon, nitrogen] = circulatoryFlux(animal([['s', 150, ALANINE]])).map(ratesOf);
  expect(Object.values(carbon)).toEqual([90, 72, 2250, 1800, 77.142857, 59.142857, 1928.571429, 1478.571429]);
  expect([nitrogen.disappearance_intact_per_gram, nitrogen.disappearance_average_per_gram]).toEqual([60, 60]);
});

test('a rate that cannot be computed says why', () => {
  const reasons = (subject) => [
    ...new Set(Object.values(ratesOf(circulatoryFlux(subject)[0])).filter((rate) => typeof rate === 'string')),
  ];
  expect(reasons(animal([['s', 150, ALANINE]], { weight: undefined }))).toEqual(['the animal has no weight']);
  expect(reasons(animal([['s', 150, ALANINE]], { infusionRate: 0 }))).toEqual(['the animal has no infusion rate']);
  expect(reasons(animal([['s', 150]]))).toEqual(['alanine was not measured in this sample']);
  expect(reasons(animal([['s', 150, group('alanine', 'C3H7NO2', { 'C12 PARENT': 0 })]]))).toEqual([
    'the peak group has no signal',
  ]);
  expect(reasons(animal([['s', 150, group('alanine', 'C3H7NO2', { 'C12 PARENT': 9, 'C13-label-1': 1 })]]))).toEqual([
    'no intact tracer was found',
  ]);
});

test('the last serum peak group need not be in the last serum sample', () => {
  const subject = animal([
    ['late', 150],
    ['untimed', undefined, { ...ALANINE }],
    ['early', 90, ALANINE],
  ]);
  const carbon = circulatoryFlux(subject).filter(({ element }) => element === 'C');
  expect(carbon.map(({ sample, isLast, status }) => `${sample} ${isLast} ${status}`)).toEqual([
    'late false error',
    'untimed false warning',
    'early true warning',
  ]);
});

test('serum enrichment pools tracers by their atoms, and only those that label the element', () => {
  const glucose = group('glucose', 'C6H12O6', { 'C12 PARENT': 50, 'C13-label-6': 50 });
  const subject = animal(
    [['s', 150, ALANINE, glucose]],
    parseInfusateName('alanine-[13C3,15N1][180];glucose-[13C6][1]'),
  );
  expect(serumEnrichment(subject, 'C').value).toBeCloseTo((0.7 + 3) / 9, 12);
  expect(serumEnrichment(subject, 'N').value).toBeCloseTo(0.3, 12);
});

test('mzXML gives its raw file, polarity and range, however it is cut into chunks', async () => {
  const bytes = utf8(
    mzxml({ raw: 'liver', polarities: '--' }).replace('</scan>', '<scan polarity="+" lowMz="1" highMz="2000"/></scan>'),
  );
  const { info } = await readScanFile(
    'a.mzXML',
    Array.from(bytes, (byte) => Uint8Array.of(byte)),
  );
  expect(info).toMatchObject({ format: 'mzxml', rawName: 'liver.raw', polarity: 'negative', lowMz: 69, highMz: 901 });
});

test('mzML gives the same', async () => {
  const term = (accession, value = '') => `<cvParam accession="MS:${accession}" value="${value}"/>`;
  const text = `<indexedmzML><mzML><sourceFile name="liver.raw">${term(1000569, 'A'.repeat(40))}</sourceFile><spectrum>${term(1000130)}${term(1000528, 70.5)}${term(1000527, 899)}</spectrum></mzML></indexedmzML>`;
  expect((await readScanFile('a.mzML', [utf8(text)])).info).toEqual({
    format: 'mzml',
    rawName: 'liver.raw',
    rawSha1: 'a'.repeat(40),
    polarity: 'positive',
    lowMz: 70.5,
    highMz: 899,
  });
});
