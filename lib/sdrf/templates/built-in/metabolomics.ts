import { CHROMATOGRAPHIES } from '../../chromatography';
import { characteristic, comment, HEADER } from '../../headers';
import type { Template } from '../template';
import { ANATOMY, TECHNOLOGY_HELP } from './base';
import {
  advised,
  matching,
  NO_WORDS,
  oneOf,
  optional,
  recommended,
  REPEATS,
  required,
  SAME_ON_EVERY_ROW,
  termOf,
  withUnit,
} from './declare';
import { instrument, mzLimits, runDetails, scanRange, tolerances } from './spectrometry';

export const LC_MS = 'LC-MS-based metabolomics';

const technology = (example: string, ...others: string[]) =>
  required(HEADER.technology, TECHNOLOGY_HELP, example, [SAME_ON_EVERY_ROW, oneOf(example, ...others)], NO_WORDS);
const checksum = (file: string) =>
  optional(
    comment(`${file} md5`),
    `The MD5 checksum of the ${file}.`,
    '0cc175b9c0f1b6a831c399e269772661',
    matching(/^[\da-f]{32}$/, 'an MD5 checksum'),
  );

export const msMetabolomics: Template = {
  name: 'ms-metabolomics',
  version: '1.0.0-dev',
  description: 'Metabolomics by mass spectrometry. The standard is still a draft.',
  parent: { name: 'sample-metadata', range: '>=1.0.0' },
  layer: 'technology',
  exclusiveWith: ['ms-proteomics', 'affinity-proteomics'],
  tableRules: [
    { kind: 'least-columns', count: 12 },
    { kind: 'unique', error: [HEADER.source, HEADER.assay, HEADER.dataFile], warning: [HEADER.source, HEADER.assay] },
  ],
  columns: [
    technology('metabolite profiling by mass spectrometry', LC_MS, 'GC-MS-based metabolomics'),
    instrument,
    required(
      comment('ion source'),
      'How the sample was ionized.',
      'electrospray ionization',
      advised(termOf('ms', 'MS:1000008')),
      NO_WORDS,
    ),
    required(
      HEADER.polarity,
      'The polarity of the run. Switching is for one file that holds both.',
      'negative scan',
      oneOf('positive scan', 'negative scan', 'polarity switching'),
      NO_WORDS,
    ),
    required(
      comment('acquisition method'),
      'What the instrument scanned.',
      'full scan',
      advised(termOf('pride')),
      NO_WORDS,
    ),
    recommended(
      characteristic('analyte class'),
      'The kind of compounds that were sought.',
      'polar metabolites',
      advised(
        oneOf(
          'polar metabolites',
          'lipids',
          'amino acids',
          'fatty acids',
          'bile acids',
          'nucleotides',
          'sugars',
          'volatiles',
          'untargeted',
        ),
      ),
    ),
    recommended(characteristic('sample matrix'), 'The tissue or fluid that was extracted.', 'blood serum', ANATOMY),
    recommended(comment('extraction method'), 'How the metabolites were extracted.', 'cold methanol'),
    recommended(comment('metabolite assignment file'), 'The table of results that has this run.', 'peaks_neg.xlsx'),
    optional(comment('extraction solvent'), 'The solvent of the extraction.', 'methanol', advised(termOf('chebi'))),
    optional(
      comment('internal standard'),
      'A standard that was added.',
      'L-norvaline',
      advised(termOf('chebi')),
      REPEATS,
    ),
    ...runDetails,
    ...mzLimits('ms'),
    ...['ms1', 'ms2'].map(scanRange),
    ...tolerances(optional),
    optional(comment('processed data file'), 'A file that was made from the raw one.', 'run_12.mzML'),
    ...['raw data file', 'processed data file', 'metabolite assignment file'].map(checksum),
  ],
};

export const lcMsMetabolomics: Template = {
  name: 'lc-ms-metabolomics',
  version: '1.0.0-dev',
  description: 'Metabolomics by liquid chromatography and mass spectrometry. The standard is still a draft.',
  parent: { name: 'ms-metabolomics', range: '>=1.0.0-dev' },
  layer: 'experiment',
  tableRules: [{ kind: 'least-columns', count: 14 }],
  columns: [
    technology(LC_MS),
    required(
      comment('chromatography type'),
      'The kind of separation.',
      'hydrophilic interaction chromatography',
      matching(
        new RegExp(`^(?:${CHROMATOGRAPHIES.join('|')}|NT=.+;AC=CHMO:\\d{7})$`),
        'one of the five usual kinds of chromatography, or a CHMO term as pairs',
      ),
      NO_WORDS,
    ),
    recommended(comment('chromatography column'), 'The make and size of the column.', 'BEH Amide 2.1 x 150 mm'),
    optional(comment('mobile phase a'), 'What solvent A was made of.', '20 mM ammonium acetate in water'),
    optional(comment('mobile phase b'), 'What solvent B was made of.', 'acetonitrile'),
    optional(comment('gradient'), 'How the solvents changed over the run.', '85% to 20% B in 25 min'),
    optional(
      comment('flow rate'),
      'The flow through the column.',
      '150 uL/min',
      advised(withUnit('nL/min', 'uL/min', 'mL/min')),
    ),
  ],
};
