import { characteristic, HEADER, NOT_AVAILABLE, RESERVED_WORDS } from '../../headers';
import type { Template, TemplateColumn } from '../template';
import { ANATOMY } from './base';
import { advised, matching, NO_WORDS, oneOf, optional, raised, recommended, required, termOf } from './declare';

const ORGANISMS = ['human', 'vertebrates', 'invertebrates', 'plants'];
const PARENT = { name: 'sample-metadata', range: '>=1.0.0' };

// Years, months, weeks and days, in that order and with none skipped.
const AGE = ['Y', 'M', 'W', 'D']
  .map((_, from, units) => units.slice(from).reduceRight((rest, unit) => `\\d+${unit}${rest && `(?:${rest})?`}`, ''))
  .join('|');

const disease = raised(characteristic('disease'), 'required');
const species = (example: string): TemplateColumn => ({ header: HEADER.organism, example });
const stage = (declare: typeof required, example = 'adult') =>
  declare(characteristic('developmental stage'), 'The stage of life.', example, advised(termOf('efo')));
const strain = (declare: typeof required, example: string) =>
  declare(characteristic('strain or breed'), 'The strain or breed.', example, advised(termOf('ncbitaxon')));
const ancestry = (declare: typeof required) =>
  declare(
    characteristic('ancestry category'),
    'The ancestry of the donor.',
    'South Asian',
    advised(termOf('hancestro')),
  );

function organism(name: string, description: string, columns: TemplateColumn[]): Template {
  const exclusiveWith = ORGANISMS.filter((other) => other !== name);
  return {
    name,
    version: '1.1.0',
    description,
    parent: PARENT,
    layer: 'sample',
    exclusiveWith,
    columns: [disease, ...columns],
  };
}

export const human = organism('human', 'Samples from people.', [
  required(
    characteristic('age'),
    'The age in years (Y), months (M), weeks (W) and days (D). A range is 40Y-50Y.',
    '30Y6M',
    matching(new RegExp(`^(?:[<>]=?)?(?:${AGE})(?:-(?:${AGE}))?$`), 'an age in Y, M, W and D, in that order'),
    { words: [NOT_AVAILABLE, 'anonymized', 'pooled'] },
  ),
  required(characteristic('sex'), 'The sex of the donor.', 'female', oneOf('male', 'female', 'intersex'), {
    words: RESERVED_WORDS,
  }),
  ancestry(recommended),
  recommended(
    characteristic('individual'),
    'A code for the donor, shared by all their samples.',
    'donor_07',
    { kind: 'identifier', special: ['anonymized', 'pooled'] },
    { words: RESERVED_WORDS },
  ),
  stage(optional),
]);

export const vertebrates = organism(
  'vertebrates',
  'Samples from mice, rats, fish and other vertebrates, but not people.',
  [
    species('Mus musculus'),
    stage(required),
    strain(recommended, 'C57BL/6J'),
    recommended(
      characteristic('sex'),
      'The sex of the animal.',
      'female',
      advised(oneOf('male', 'female', 'hermaphrodite')),
    ),
  ],
);

export const invertebrates = organism('invertebrates', 'Samples from flies, worms and other invertebrates.', [
  species('Drosophila melanogaster'),
  stage(required),
  strain(required, 'Oregon-R'),
  optional(characteristic('genotype'), 'The genotype, as the field writes it.', 'wild type'),
]);

export const plants = organism('plants', 'Samples from plants.', [
  species('Arabidopsis thaliana'),
  { header: characteristic('organism part'), example: 'leaf', rules: [advised(termOf('uberon bto po'))] },
  stage(required, 'seedling'),
  recommended(characteristic('strain or breed'), 'The cultivar or ecotype.', 'Col-0'),
  recommended(characteristic('growth condition'), 'How the plants were grown.', '16 h light, 22 °C'),
  raised(characteristic('treatment'), 'recommended'),
]);

export const cellLines: Template = {
  name: 'cell-lines',
  version: '1.1.0',
  description: 'Cultured cell lines. Use it with the template of their organism.',
  parent: PARENT,
  layer: 'experiment',
  requires: ['technology', 'sample'],
  columns: [
    required(characteristic('cell line'), 'The cell line.', 'HeLa', advised(termOf('clo bto efo')), NO_WORDS),
    disease,
    required(
      characteristic('cellosaurus accession'),
      'The line’s accession in Cellosaurus.',
      'CVCL_0030',
      { kind: 'accession', format: 'cellosaurus' },
      { words: [NOT_AVAILABLE] },
    ),
    recommended(characteristic('cellosaurus name'), 'The line’s name in Cellosaurus.', 'HeLa', [], {
      words: [NOT_AVAILABLE],
    }),
    recommended(
      characteristic('passage number'),
      'How often the cells were passaged.',
      '10-15',
      matching(/^\d+(?:-\d+)?$/, 'a whole number or a range'),
    ),
    recommended(
      characteristic('culture medium'),
      'The medium that the cells grew in.',
      'DMEM',
      advised(termOf('ncit')),
    ),
    recommended(
      characteristic('sample storage temperature'),
      'How cold the sample was kept.',
      '-80 °C',
      advised({ kind: 'number', units: ['°C'], negative: true }),
    ),
    optional(
      characteristic('sampling site'),
      'The part of the body that the line came from.',
      'uterine cervix',
      ANATOMY,
    ),
    optional(characteristic('biorepository'), 'The collection that supplied the line.', 'ATCC'),
    optional(characteristic('cell line authentication'), 'How the line’s identity was confirmed.', 'STR profiling'),
    stage(optional),
    ancestry(optional),
  ],
};
