export const SCOPES = ['main', 'exact', 'related', 'narrow', 'broad'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Synonym {
  text: string;
  scope: Exclude<Scope, 'main'>;
}

/** A term as a vocabulary file has it. */
export interface SourceTerm {
  /** Its ontology id, such as NCBITaxon:9606. */
  code?: string;
  name: string;
  synonyms: Synonym[];
  parents?: string[];
  /** Former ids. */
  altCodes?: string[];
  definition?: string;
  isObsolete?: boolean;
  replacedBy?: string;
}

/** A term as the matcher has it. `id` is the database's. */
export interface IndexedTerm extends Pick<SourceTerm, 'code' | 'name' | 'synonyms'> {
  id: number;
}

/** What a term is called outside: its ontology id, or one of ours. */
export function publicId({ id, code }: { id: number; code?: string | null }): string {
  return code ?? `local:${id}`;
}

export const FIELDS = ['species', 'organ', 'disease', 'cellLine', 'cellType', 'drugName', 'unit', 'other'] as const;
/** Headers of one field share a language: all the unit headers are `unit`. */
export type Field = (typeof FIELDS)[number];

export function fieldOf(header: string): Field {
  return /unit$/i.test(header) ? 'unit' : (FIELDS.find((field) => field === header) ?? 'other');
}

/** What two texts are the same by. In a unit, case matters: mM, mm. */
export function textKey(written: string, field: Field): string {
  const text = written.trim().replace(/\s+/g, ' ');
  return field === 'unit' ? text : text.toLowerCase();
}
