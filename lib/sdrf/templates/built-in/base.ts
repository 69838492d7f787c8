import { characteristic, HEADER, comment, NOT_APPLICABLE, NOT_AVAILABLE } from '../../headers';
import type { Template } from '../template';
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

const SAMPLE_IN_RUN = [HEADER.source, HEADER.assay];
export const ANATOMY = advised(termOf('uberon bto'));
export const TECHNOLOGY_HELP = 'The technique. It is the same on every row.';
export const MASS_SPECTROMETRY = 'proteomic profiling by mass spectrometry';

export const base: Template = {
  name: 'base',
  version: '1.1.0',
  description: 'What every SDRF has. It cannot be used alone.',
  tableRules: [
    { kind: 'trailing-space' },
    { kind: 'column-order' },
    { kind: 'empty-cells' },
    { kind: 'unique', error: SAMPLE_IN_RUN, warning: SAMPLE_IN_RUN },
  ],
  columns: [
    required(HEADER.source, 'Your name for the sample. It is the same on all of its rows.', 'patient_3', [], NO_WORDS),
    required(HEADER.assay, 'Your name for the run. Each data file has its own.', 'run_12', [], NO_WORDS),
    required(
      HEADER.technology,
      TECHNOLOGY_HELP,
      MASS_SPECTROMETRY,
      [
        SAME_ON_EVERY_ROW,
        oneOf(
          MASS_SPECTROMETRY,
          'protein expression profiling by antibody array',
          'protein expression profiling by aptamer array',
        ),
      ],
      NO_WORDS,
    ),
    required(HEADER.technicalReplicate, 'Which measurement of this sample it is, counted from 1.', '1', [], {
      ...NO_WORDS,
      type: 'integer',
    }),
    required(HEADER.dataFile, 'The name of the raw file, with its extension.', 'run_12.raw', [], NO_WORDS),
    recommended(
      HEADER.version,
      'The version of SDRF that the file follows.',
      'v1.1.0',
      { kind: 'semver', prefix: 'v' },
      NO_WORDS,
    ),
    optional(
      HEADER.template,
      'A template that the file follows. Each has its own column.',
      'human v1.1.0',
      matching(/^(?:[\w-]+ |NT=[\w-]+;VV=)v\d+(?:\.\d+){2}(?:-[\w.]+)?$/, 'a template with its version'),
      { ...REPEATS, words: [NOT_AVAILABLE] },
    ),
    optional(
      HEADER.tool,
      'The program that wrote the file.',
      'manual curation',
      matching(
        /^(?:manual curation|(?:[\w-]+ |NT=[\w-]+;VV=)v[\d.][\w.-]*)$/,
        'a tool with its version (name v1.2), or the words for none',
      ),
      { words: [NOT_AVAILABLE] },
    ),
    optional(comment('sdrf validation hash'), 'The checksum that a validator gave the file.', NOT_AVAILABLE),
  ],
};

export const sampleMetadata: Template = {
  name: 'sample-metadata',
  version: '1.0.0',
  description: 'What is said of any biological sample. It cannot be used alone.',
  parent: { name: 'base', range: '>=1.1.0' },
  columns: [
    required(HEADER.organism, 'The species, by its scientific name.', 'Homo sapiens', termOf('ncbitaxon'), {
      words: [NOT_APPLICABLE],
    }),
    required(
      characteristic('organism part'),
      'The organ, tissue or fluid that was sampled.',
      'liver',
      ANATOMY,
      REPEATS,
    ),
    recommended(
      characteristic('cell type'),
      'The type of the cells.',
      'hepatocyte',
      advised(termOf('cl bto clo')),
      REPEATS,
    ),
    recommended(
      characteristic('disease'),
      'The disease under study, or "normal" for a healthy sample.',
      'normal',
      advised(termOf('mondo efo doid ncit pato')),
    ),
    required(
      HEADER.biologicalReplicate,
      'Which independent sample of its group it is, counted from 1.',
      '1',
      matching(/^(?:\d+|pooled)$/, 'a whole number'),
      { words: ['pooled'] },
    ),
    optional(
      characteristic('tissue supergroup'),
      'The organ system that the tissue belongs to.',
      'digestive system',
      ANATOMY,
    ),
    optional(
      HEADER.pool,
      'Whether samples were mixed. A pool may list their source names.',
      'SN=mouse_1;SN=mouse_2',
      advised(matching(/^(?:(?:not )?pooled|SN=.+)$/, '"pooled", "not pooled" or a list of members')),
    ),
    optional(
      characteristic('sample type'),
      'The part that the sample plays in the experiment.',
      'reference',
      termOf('pride', 'PRIDE:0000895'),
    ),
    optional(
      characteristic('material type'),
      'The kind of material.',
      'tissue',
      advised(oneOf('tissue', 'cell', 'cell line', 'organism part', 'whole organism', 'synthetic')),
    ),
    optional(characteristic('tissue mass'), 'How much tissue was used.', '20 mg', advised(withUnit('mg', 'g', 'ug'))),
    optional(characteristic('biosample accession number'), 'The sample’s record in BioSamples.', 'SAMEA1234567', {
      kind: 'accession',
      format: 'biosample',
    }),
    optional(
      characteristic('sampling time'),
      'When in the experiment the sample was taken.',
      '24 hour',
      advised(withUnit('hour', 'day', 'minute', 'week', 'month', 'year')),
    ),
    optional(
      characteristic('treatment'),
      'What was done to the subject, or "untreated".',
      'untreated',
      advised(termOf('ncit efo')),
    ),
    optional(
      characteristic('synthetic peptide'),
      'Whether the sample is made of synthetic peptides.',
      'not synthetic',
      oneOf('synthetic', 'not synthetic'),
      { words: [NOT_APPLICABLE] },
    ),
    optional(
      characteristic('spiked compound'),
      'Something that was added: its kind (CT), then QY, PS, AC, CN, CV or SP.',
      'CT=peptide;PS=PEPTIDER;QY=10 fmol',
      matching(/^CT=.+$/, 'pairs that start with the kind of compound'),
      REPEATS,
    ),
    optional(
      characteristic('enrichment process'),
      'What the sample was enriched for.',
      'enrichment of phosphorylated protein',
      advised(termOf('pride efo', 'EFO:0009090')),
    ),
  ],
};
