import { characteristic, comment, HEADER, NOT_APPLICABLE } from '../../headers';
import type { Template, ValueRule } from '../template';
import {
  advised,
  matching,
  NO_WORDS,
  oneOf,
  optional,
  raised,
  recommended,
  REPEATS,
  required,
  SAME_ON_EVERY_ROW,
  termOf,
  withUnit,
} from './declare';
import { ENERGIES, instrument, mzLimits, runDetails, scanRange, tolerances } from './spectrometry';

const SAMPLE_METADATA = { name: 'sample-metadata', range: '>=1.0.0' };
const MS_PROTEOMICS = { name: 'ms-proteomics', range: '>=1.1.0' };
const DISSOCIATION = termOf('ms pride', 'MS:1000044');
const REAGENT = advised(termOf('pride ms'));
const PLAIN_NUMBER = matching(/^\d+(?:\.\d+)?$/, 'a number with no unit');

const limits = (quantity: string, what: string, [least, most]: [string, string], rule: ValueRule) => [
  optional(comment(`ms min ${quantity}`), `The lowest ${what} that was measured.`, least, rule),
  optional(comment(`ms max ${quantity}`), `The highest ${what} that was measured.`, most, rule),
];

export const msProteomics: Template = {
  name: 'ms-proteomics',
  version: '1.1.0',
  description: 'Proteomics by mass spectrometry.',
  parent: SAMPLE_METADATA,
  layer: 'technology',
  exclusiveWith: ['affinity-proteomics'],
  tableRules: [
    { kind: 'least-columns', count: 12 },
    { kind: 'unique', error: [HEADER.source, HEADER.assay, HEADER.label], warning: [HEADER.source, HEADER.assay] },
  ],
  columns: [
    required(
      HEADER.acquisition,
      'How precursors were chosen for fragmentation.',
      'NT=Data-dependent acquisition;AC=PRIDE:0000627',
      termOf('pride'),
      NO_WORDS,
    ),
    required(HEADER.label, 'The sample’s channel, or "label free sample".', 'TMT126', termOf('pride'), NO_WORDS),
    instrument,
    required(
      comment('cleavage agent details'),
      'The enzyme that digested the proteins.',
      'NT=Trypsin;AC=MS:1001251',
      termOf('ms'),
      { words: [NOT_APPLICABLE] },
    ),
    required(
      HEADER.fraction,
      'Which fraction of the sample it is, counted from 1. It is 1 if there were none.',
      '1',
      [],
      { ...NO_WORDS, type: 'integer' },
    ),
    recommended(
      comment('dissociation method'),
      'How precursors were fragmented.',
      'NT=beam-type collision-induced dissociation;AC=MS:1000422',
      advised(DISSOCIATION),
    ),
    ...tolerances(recommended),
    recommended(
      comment('modification parameters'),
      'A modification that was searched for, with its residues (TA) and whether it is fixed or variable (MT). Each has its own column.',
      'NT=Oxidation;AC=UNIMOD:35;TA=M;MT=variable',
      advised(termOf('unimod mod')),
      REPEATS,
    ),
    optional(
      comment('fractionation method'),
      'How the sample was divided into fractions.',
      'SDS PAGE',
      advised(termOf('pride', 'PRIDE:0000550')),
    ),
    optional(comment('reduction reagent'), 'What broke the disulfide bonds.', 'Dithiothreitol (DTT)', REAGENT),
    optional(comment('alkylation reagent'), 'What blocked the cysteines.', 'Iodoacetamide (IAA)', REAGENT),
    optional(
      characteristic('depletion'),
      'Whether abundant proteins were removed.',
      'no depletion',
      advised(oneOf('no depletion', 'depletion')),
    ),
    ...runDetails,
    optional(comment('elution conditions'), 'How the peptides were eluted.', '5-35% acetonitrile in 90 min'),
    ...['ms', 'ms2', 'ms3'].flatMap(mzLimits),
    ...limits('charge', 'charge', ['2', '6'], matching(/^\d+$/, 'a whole number')),
    ...limits('rt', 'retention time, in minutes,', ['0', '120'], matching(/^[\d.]+$/, 'a number with no unit')),
    ...limits('im', 'ion mobility', ['0.6', '1.6'], matching(/^[\d.]+$/, 'a number with no unit')),
    ...['ms1', 'ms2', 'ms3'].map(scanRange),
  ],
};

export const diaAcquisition: Template = {
  name: 'dia-acquisition',
  version: '1.1.0',
  description: 'Data-independent acquisition.',
  parent: MS_PROTEOMICS,
  layer: 'experiment',
  columns: [
    {
      header: HEADER.acquisition,
      example: 'Data-independent acquisition',
      rules: [SAME_ON_EVERY_ROW, oneOf('Data-independent acquisition')],
    },
    recommended(comment('scan window lower limit'), 'The m/z at which the windows start.', '400', PLAIN_NUMBER),
    recommended(comment('scan window upper limit'), 'The m/z at which the windows end.', '1200', PLAIN_NUMBER),
    recommended(comment('isolation window width'), 'The width of a window, in m/z.', '25', PLAIN_NUMBER),
    recommended(comment('dia method'), 'The kind of DIA.', 'diaPASEF', advised(termOf('pride'))),
  ],
};

export const crosslinking: Template = {
  name: 'crosslinking',
  version: '1.0.0',
  description: 'Cross-linking mass spectrometry.',
  parent: MS_PROTEOMICS,
  layer: 'experiment',
  columns: [
    required(
      comment('cross-linker'),
      'The cross-linker, by name and accession.',
      'NT=DSS;AC=XLMOD:02001',
      {
        kind: 'pairs',
        fields: [
          { key: 'NT', pattern: '.+' },
          { key: 'AC', pattern: String.raw`(XLMOD|CHEBI|UNIMOD):\d+` },
        ],
      },
      NO_WORDS,
    ),
    {
      header: comment('dissociation method'),
      need: 'required',
      words: { 'not available': false, 'not applicable': false },
      rules: [DISSOCIATION],
    },
    recommended(
      comment('chemical cross-linking coupled with ms'),
      'Marks the study as one of cross-linking.',
      'cross-linking mass spectrometry',
      advised(oneOf('cross-linking mass spectrometry')),
      NO_WORDS,
    ),
    raised(characteristic('enrichment process'), 'recommended'),
    {
      header: comment('collision energy'),
      need: 'recommended',
      rules: [
        matching(new RegExp(`^(?:${ENERGIES}|stepped\\s+.+)$`), 'an energy in NCE or eV, or "stepped" and its steps'),
      ],
    },
    recommended(
      comment('crosslink enrichment method'),
      'How cross-linked peptides were enriched.',
      'size-exclusion chromatography',
      REAGENT,
    ),
    optional(
      characteristic('crosslink distance'),
      'The farthest that the cross-linker reaches.',
      '30 Å',
      withUnit('Å'),
    ),
    optional(
      comment('crosslinker concentration'),
      'The concentration of the cross-linker.',
      '1 mM',
      withUnit('mM', 'uM', 'µM'),
    ),
    optional(characteristic('crosslinking reaction time'), 'How long it reacted.', '30 min', withUnit('min', 'h', 's')),
    optional(characteristic('crosslinking temperature'), 'The temperature of the reaction.', '25 °C', {
      kind: 'number',
      units: ['°C'],
      negative: true,
      special: ['room temperature'],
    }),
    optional(
      comment('crosslinker to protein ratio'),
      'Cross-linker to protein, perhaps with its basis.',
      '50:1 w/w',
      matching(/^\d+:\d+(?:\s+\w+\/\w+)?$/, 'a ratio'),
    ),
    optional(comment('quenching reagent'), 'What stopped the reaction.', 'ammonium bicarbonate'),
  ],
};

export const affinityProteomics: Template = {
  name: 'affinity-proteomics',
  version: '1.0.0',
  description: 'Proteomics with antibodies or aptamers, such as Olink and SomaScan.',
  parent: SAMPLE_METADATA,
  layer: 'technology',
  exclusiveWith: ['ms-proteomics'],
  tableRules: [{ kind: 'least-columns', count: 8 }],
  columns: [
    {
      header: characteristic('sample type'),
      need: 'required',
      words: { 'not available': false, 'not applicable': false },
    },
    required(
      comment('platform'),
      'The assay platform. It is the same on every row.',
      'Olink Explore HT',
      [SAME_ON_EVERY_ROW, termOf('pride')],
      NO_WORDS,
    ),
    recommended(comment('panel name'), 'The panel of proteins.', 'Inflammation'),
    optional(
      comment('instrument'),
      'The instrument that read the assay.',
      'Illumina NovaSeq 6000',
      advised(termOf('ms pride')),
    ),
    optional(comment('quantification unit'), 'The unit of the results.', 'NPX', advised(oneOf('NPX', 'RFU'))),
    optional(comment('plate'), 'The plate that the sample was on.', 'plate 1'),
    optional(comment('normalization method'), 'How the results were normalized.', 'plate control'),
    optional(comment('lot number'), 'The lot of the reagents.', 'B2304'),
    optional(
      comment('dilution'),
      'How far the sample was diluted.',
      '1:100',
      matching(/^(?:\d+(?:\.\d+)?%?|1:\d+)$/, 'a number, a percentage or a ratio'),
    ),
  ],
};
