// A template is plain data, so that it can be sent to the browser.
import type { ReservedWord } from '../headers';

export const LAYERS = ['technology', 'sample', 'experiment'] as const;
export type Layer = (typeof LAYERS)[number];

/** From the weakest to the strictest. */
export const NEEDS = ['optional', 'recommended', 'required'] as const;
export type Need = (typeof NEEDS)[number];

/** A check on each value of a column. Patterns are the text of regular expressions. */
export type ValueRule = {
  /** An error unless it says otherwise. */
  level?: 'error' | 'warning';
} & (
  | { kind: 'values'; values: string[] }
  | { kind: 'pattern'; pattern: string; caseSensitive?: boolean; expected?: string }
  | { kind: 'ontology'; ontologies: string[]; parent?: string }
  | { kind: 'number'; units: string[]; negative?: boolean; whole?: boolean; special?: string[] }
  | { kind: 'mz' }
  | { kind: 'mz-range' }
  | { kind: 'accession'; format?: string; prefix?: string; suffix?: string }
  | { kind: 'identifier'; charset?: string; special?: string[] }
  | { kind: 'date'; precision?: string[] }
  | { kind: 'pairs'; separator?: string; fields: { key: string; pattern: string }[] }
  | { kind: 'semver'; prefix?: string; prerelease?: boolean }
  | { kind: 'one-value' }
);

export type TableRule =
  | { kind: 'trailing-space' | 'column-order' | 'empty-cells' }
  | { kind: 'unique'; error: string[]; warning: string[] }
  | { kind: 'least-columns'; count: number };

/** What it leaves out, it takes from the templates before it. */
export interface TemplateColumn {
  header: string;
  help?: string;
  example?: string;
  need?: Need;
  type?: 'string' | 'integer' | 'float';
  repeats?: boolean;
  /** Whether each reserved word is taken. */
  words?: Partial<Record<ReservedWord, boolean>>;
  rules?: ValueRule[];
}

export interface Template {
  name: string;
  version: string;
  description: string;
  /** `range` is as `1.1.0`, `>=1.1.0` or `>=1.1.0,<2.0.0`. */
  parent?: { name: string; range?: string };
  /** None for a template that exists only to be extended. */
  layer?: Layer;
  exclusiveWith?: string[];
  requires?: Layer[];
  /** The other templates' columns that it drops: by their template, their family or their header. */
  excludes?: { templates?: string[]; families?: string[]; headers?: string[] };
  tableRules?: TableRule[];
  columns: TemplateColumn[];
}
