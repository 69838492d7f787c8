import { expect, test } from 'vitest';
import { spellUnit } from '@/lib/matching/language/units';
import { saysNotAvailable, saysUnknown } from '@/lib/matching/not-available';

test.each([
  ['mg/100g', 'milligram per 100 gram'],
  ['mg per 10 g', 'milligram per 10 gram'],
  ['mL/100 g/min', 'milliliter per 100 gram per minute'],
  ['mg/1kg', 'milligram per kilogram'],
  ['mg/m2', 'milligram per square meter'],
  ['mg.kg-1.d-1', 'milligram per kilogram per day'],
])('%s is spelt %s', (written, spelt) => {
  expect(spellUnit(written)).toBe(spelt);
});

test.each([
  ['N/A', true, true],
  ['missing', true, true],
  ['Not reported', true, true],
  ['not_available', true, true],
  ['None', true, false],
  ['not applicable', true, false],
  ['normal', false, false],
])('%s gives no value: %s, and is unknown: %s', (text, isAbsent, isUnknown) => {
  expect([saysNotAvailable(text), saysUnknown(text)]).toEqual([isAbsent, isUnknown]);
});
