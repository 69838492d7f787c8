// The columns that proteomics and metabolomics share.
import { comment } from '../../headers';
import { advised, matching, NO_WORDS, optional, REPEATS, required, termOf, withUnit } from './declare';

const ENERGY = String.raw`\d+(?:\.\d+)?%?\s*(?:NCE|eV)`;
export const ENERGIES = `${ENERGY}(?:;${ENERGY})*`;

export const instrument = required(
  comment('instrument'),
  'The model of the mass spectrometer.',
  'NT=Q Exactive HF;AC=MS:1002523',
  advised(termOf('ms pride')),
  { ...NO_WORDS, ...REPEATS },
);

export const tolerances = (declare: typeof required) => [
  declare(
    comment('precursor mass tolerance'),
    'How far a precursor’s mass could be off in the search.',
    '10 ppm',
    withUnit('ppm', 'Da', 'mmu'),
  ),
  declare(
    comment('fragment mass tolerance'),
    'How far a fragment’s mass could be off in the search.',
    '0.02 Da',
    withUnit('ppm', 'Da', 'mmu'),
  ),
];

export const runDetails = [
  optional(
    comment('collision energy'),
    'The collision energy. Steps are divided by semicolons.',
    '27 NCE',
    matching(new RegExp(`^${ENERGIES}$`), 'an energy in NCE or eV'),
  ),
  optional(
    comment('ms2 mass analyzer'),
    'The analyzer that measured the fragments.',
    'orbitrap',
    advised(termOf('ms')),
  ),
  optional(comment('sample preparation batch'), 'The batch in which the sample was prepared.', 'batch 2'),
  optional(comment('lc batch'), 'The batch in which it was separated.', 'column 1'),
  optional(comment('acquisition date'), 'When the run was made.', '2025-03-28'),
];

/** `level` is as the header has it: ms, ms2 or ms3. */
export const mzLimits = (level: string) => [
  optional(comment(`${level} min mz`), `The lowest m/z of the ${level.toUpperCase()} scans.`, '350 m/z', {
    kind: 'mz',
  }),
  optional(comment(`${level} max mz`), `The highest m/z of the ${level.toUpperCase()} scans.`, '1400 m/z', {
    kind: 'mz',
  }),
];

export const scanRange = (level: string) =>
  optional(comment(`${level} scan range`), `The range of the ${level.toUpperCase()} scans.`, '350 m/z-1400 m/z', {
    kind: 'mz-range',
  });
