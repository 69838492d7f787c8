import { distinct, distinctBy } from '@/lib/collections';
import { HEADER, RESERVED_WORDS, type ReservedWord } from '../headers';
import {
  LAYERS,
  NEEDS,
  type Need,
  type TableRule,
  type Template,
  type TemplateColumn,
  type ValueRule,
} from './template';
import { lineageOf } from './versions';

export interface ColumnRules extends Omit<TemplateColumn, 'words'> {
  need: Need;
  words: ReservedWord[];
  rules: ValueRule[];
}

/** What several templates ask for together. */
export interface RuleSet {
  /** With their ancestors, in the order in which they were merged. */
  templates: Template[];
  columns: Map<string, ColumnRules>;
  tableRules: TableRule[];
}

const DIA = 'data-independent acquisition';
const KINDS_OF_DIA = ['diaPASEF', 'SWATH MS'];

/** Merges templates: by layer, parents before children. Later ones win key by key, but the strictest need stays. */
export function combine(catalogue: readonly Template[], chosen: readonly Template[]): RuleSet {
  const lineage = (template: Template) => lineageOf(catalogue, template);
  const rank = (template: Template) =>
    Math.max(...lineage(template).map(({ layer }) => (layer ? LAYERS.indexOf(layer) : -1)));
  // A version that was chosen by name goes before the one that a child would bring.
  const templates = distinctBy(chosen.flatMap(lineage), ({ name }) => name)
    .map((template) => chosen.find(({ name }) => name === template.name) ?? template)
    .sort((a, b) => rank(a) - rank(b) || lineage(a).length - lineage(b).length);

  const merged = new Map<string, TemplateColumn>();
  for (const template of templates) {
    const excluding = templates.filter(
      (other) =>
        other.excludes &&
        !lineage(other).some(({ name }) => name === template.name) &&
        !lineage(template).includes(other),
    );
    for (const column of template.columns)
      if (!excluding.some((other) => drops(other, template, column)))
        merged.set(column.header, mergeColumn(merged.get(column.header), column));
  }
  const tableRules = new Map(
    templates.flatMap((template) => template.tableRules ?? []).map((rule) => [rule.kind, rule]),
  );
  return {
    templates,
    columns: new Map(Array.from(merged, ([header, column]) => [header, settle(column)])),
    tableRules: [...tableRules.values()],
  };
}

function drops({ excludes = {} }: Template, origin: Template, { header }: TemplateColumn): boolean {
  const { templates = [], families = [], headers = [] } = excludes;
  return (
    templates.includes(origin.name) ||
    headers.includes(header) ||
    families.some((family) => header.startsWith(`${family}[`))
  );
}

function mergeColumn(earlier: TemplateColumn | undefined, later: TemplateColumn): TemplateColumn {
  const stated = Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined));
  return {
    ...earlier,
    ...stated,
    header: later.header,
    need: NEEDS.findLast((need) => need === earlier?.need || need === later.need),
    words: { ...earlier?.words, ...later.words },
  };
}

function settle({ need = 'optional', words = {}, rules = [], ...column }: TemplateColumn): ColumnRules {
  return {
    ...column,
    need,
    words: RESERVED_WORDS.filter((word) => words[word]),
    rules: rules.flatMap((rule) => asSpecified(column.header, rule, rules)),
  };
}

/** Three official rules refuse what the specification itself asks for. */
function asSpecified(header: string, rule: ValueRule, all: readonly ValueRule[]): ValueRule[] {
  if (header === HEADER.polarity && rule.kind === 'one-value') return [];
  if (rule.kind !== 'values') return [rule];
  if (header === HEADER.pool && all.some(({ kind }) => kind === 'pattern')) return [];
  const isDia = header === HEADER.acquisition && rule.values.some((value) => value.toLowerCase() === DIA);
  return [isDia ? { ...rule, values: distinct([...rule.values, ...KINDS_OF_DIA]) } : rule];
}

/** The values that a column's list allows, if it has one. */
export function listedValues({ rules }: ColumnRules): string[] {
  return rules.flatMap((rule) => (rule.kind === 'values' ? rule.values : []));
}
