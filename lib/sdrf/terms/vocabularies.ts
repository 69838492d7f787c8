import { characteristic, comment, HEADER } from '../headers';
import type { ColumnRules } from '../templates/combine';

/** It holds PSI-MS and PRIDE whole, for the columns that have no vocabulary of their own. */
export const MS_TERMS = 'msTerm';

const BY_HEADER = new Map<string, string>([
  [HEADER.organism, 'species'],
  [characteristic('cell type'), 'cellType'],
  [characteristic('cell line'), 'cellLine'],
  [characteristic('ancestry category'), 'ethnicity'],
  [characteristic('strain or breed'), 'strain'],
  [comment('instrument'), 'instrument'],
  [comment('cleavage agent details'), 'cleavageAgent'],
  [comment('ion source'), 'ionSource'],
  [HEADER.label, 'label'],
  [comment('dissociation method'), 'dissociationMethod'],
  [HEADER.acquisition, 'acquisitionMethod'],
  [comment('acquisition method'), 'acquisitionMethod'],
  [comment('dia method'), 'acquisitionMethod'],
]);

const BY_ONTOLOGY = new Map([
  ['ncbitaxon', 'species'],
  ['uberon', 'organ'],
  ['cl', 'cellType'],
  ['mondo', 'disease'],
  ['doid', 'disease'],
  ['chebi', 'drugName'],
  ['unimod', 'modification'],
  ['ms', MS_TERMS],
  ['pride', MS_TERMS],
]);

export function ontologyRuleOf(column: ColumnRules | undefined) {
  return column?.rules.find((rule) => rule.kind === 'ontology');
}

/** The header of the vocabulary in which a column's terms are found. */
export function vocabularyOf(column: ColumnRules): string | undefined {
  const rule = ontologyRuleOf(column);
  return rule && (BY_HEADER.get(column.header) ?? rule.ontologies.flatMap((name) => BY_ONTOLOGY.get(name) ?? [])[0]);
}

/** By custom, a sample's terms and its channel are plain labels, and the run's terms are pairs. */
export function takesPairs(header: string): boolean {
  return header.startsWith('comment[') && header !== HEADER.label;
}
