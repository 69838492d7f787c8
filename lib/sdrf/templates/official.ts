// Turns a template in the official layout, as parsed from its YAML, into ours.
import { z } from 'zod';
import { quote } from '@/lib/sheets/wording';
import { testOf } from '../check/value-rules';
import { NOT_APPLICABLE, NOT_AVAILABLE } from '../headers';
import { LAYERS, NEEDS, type TableRule, type Template, type TemplateColumn, type ValueRule } from './template';

/** YAML reads an unquoted 1 or true as no text. */
const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const texts = z.array(scalar);
const flag = z.boolean().optional();
const maybe = <T extends z.ZodType>(schema: T) => schema.nullish().transform((value) => value ?? undefined);

const validators = maybe(
  z.array(z.object({ validator_name: z.string(), params: maybe(z.record(z.string(), z.unknown())) })),
);
type Validator = NonNullable<z.infer<typeof validators>>[number];

const columnSchema = z.object({
  name: z.string().min(1),
  description: maybe(z.string()),
  requirement: maybe(z.enum(NEEDS)),
  type: z.enum(['string', 'integer', 'float']).optional().catch(undefined),
  cardinality: maybe(z.string()),
  allow_not_available: maybe(z.boolean()),
  allow_not_applicable: maybe(z.boolean()),
  allow_anonymized: maybe(z.boolean()),
  allow_pooled: maybe(z.boolean()),
  validators,
});

const templateSchema = z.object({
  name: z.string().regex(/^[\w-]+$/, 'must be one word, such as cell-lines'),
  version: z.string().regex(/^\d+\.\d+\.\d+(-[\w.]+)?$/, 'must look like 1.0.0'),
  description: maybe(z.string()),
  extends: maybe(z.string()),
  layer: maybe(z.enum(LAYERS)),
  mutually_exclusive_with: maybe(texts),
  requires: maybe(z.array(z.object({ layer: z.enum(LAYERS) }))),
  excludes: maybe(z.object({ templates: maybe(texts), categories: maybe(texts), columns: maybe(texts) })),
  validators,
  columns: maybe(z.array(columnSchema)),
});

/** A validator's parameters, and the rule that they give. */
function reading<Shape extends z.ZodRawShape, const Rule>(
  shape: Shape,
  toRule: (params: z.infer<z.ZodObject<Shape>>) => Rule,
) {
  return (params: unknown): Rule => toRule(z.object(shape).parse(params));
}

const optionalText = z.string().optional();

const VALUE_RULES: Record<string, ((params: unknown) => ValueRule) | undefined> = {
  values: reading({ values: texts.min(1) }, ({ values }) => ({ kind: 'values', values })),
  pattern: reading({ pattern: z.string(), case_sensitive: flag }, (params) => ({
    kind: 'pattern',
    pattern: params.pattern,
    caseSensitive: params.case_sensitive,
  })),
  ontology: reading({ ontologies: texts.min(1), parent_term: optionalText }, (params) => ({
    kind: 'ontology',
    ontologies: params.ontologies.map((name) => name.toLowerCase().replace(/^psi-/, '')),
    parent: params.parent_term,
  })),
  number_with_unit: reading(
    { units: texts.min(1), allow_negative: flag, allow_decimal: flag, special_values: texts.optional() },
    (params) => ({
      kind: 'number',
      units: params.units,
      negative: params.allow_negative,
      whole: params.allow_decimal === false || undefined,
      special: params.special_values,
    }),
  ),
  mz_value: () => ({ kind: 'mz' }),
  mz_range_interval: () => ({ kind: 'mz-range' }),
  accession: reading({ format: optionalText, prefix: optionalText, suffix: optionalText }, (params) => ({
    kind: 'accession',
    ...params,
  })),
  identifier: reading({ charset: optionalText, special_values: texts.optional() }, (params) => ({
    kind: 'identifier',
    charset: params.charset,
    special: params.special_values,
  })),
  date: reading(
    {
      precision: z
        .array(z.enum(['year', 'month', 'day']))
        .min(1)
        .optional(),
    },
    (params) => ({ kind: 'date', ...params }),
  ),
  structured_kv: reading(
    { separator: z.string().min(1).optional(), fields: z.array(z.object({ key: z.string(), value: scalar })) },
    (params) => ({
      kind: 'pairs',
      separator: params.separator,
      fields: params.fields.map(({ key, value }) => ({ key, pattern: value })),
    }),
  ),
  semver: reading({ prefix: optionalText, allow_prerelease: flag }, (params) => ({
    kind: 'semver',
    prefix: params.prefix,
    prerelease: params.allow_prerelease,
  })),
  single_cardinality_validator: () => ({ kind: 'one-value' }),
};

const TABLE_RULES: Record<string, ((params: unknown) => TableRule) | undefined> = {
  trailing_whitespace_validator: () => ({ kind: 'trailing-space' }),
  column_order: () => ({ kind: 'column-order' }),
  empty_cells: () => ({ kind: 'empty-cells' }),
  combination_of_columns_no_duplicate_validator: reading(
    { column_name: texts.default([]), column_name_warning: texts.default([]) },
    (params) => ({
      kind: 'unique',
      error: params.column_name,
      warning: params.column_name_warning,
    }),
  ),
  min_columns: reading({ min_columns: z.int() }, (params) => ({ kind: 'least-columns', count: params.min_columns })),
};

function toValueRule({ validator_name: name, params = {} }: Validator): ValueRule | undefined {
  const rule = Object.hasOwn(VALUE_RULES, name) ? VALUE_RULES[name]?.(params) : undefined;
  // So that a pattern that cannot be compiled is found now, and not in the middle of a check.
  if (rule) testOf(rule);
  const level = z.enum(['error', 'warning']).safeParse(params.error_level).data;
  return rule && { ...rule, level };
}

function toTableRule({ validator_name: name, params = {} }: Validator): TableRule | undefined {
  return Object.hasOwn(TABLE_RULES, name) ? TABLE_RULES[name]?.(params) : undefined;
}

/**
 * Some official validators break their own schema. Such a one is skipped and named, and the template is kept.
 * @throws ZodError if the template itself is out of shape
 */
export function fromOfficial(parsed: unknown): { template: Template; skipped: string[] } {
  const official = templateSchema.parse(parsed);
  const skipped: string[] = [];
  const usable = <Rule>(
    list: Validator[] | undefined,
    toRule: (validator: Validator) => Rule | undefined,
    where: string,
  ) =>
    list?.flatMap((validator) => {
      try {
        const rule = toRule(validator);
        if (rule) return [rule];
      } catch (error) {
        if (!(error instanceof z.ZodError || error instanceof SyntaxError)) throw error;
      }
      skipped.push(`${quote(validator.validator_name)} on ${where}`);
      return [];
    });

  const columns = (official.columns ?? []).map((column): TemplateColumn => {
    const flags = {
      [NOT_AVAILABLE]: column.allow_not_available,
      [NOT_APPLICABLE]: column.allow_not_applicable,
      anonymized: column.allow_anonymized,
      pooled: column.allow_pooled,
    };
    return {
      header: column.name,
      help: column.description?.trim().replace(/(?<![.?!])$/, '.'),
      example: column.validators?.flatMap(({ params }) => texts.safeParse(params?.examples).data ?? [])[0],
      need: column.requirement,
      type: column.type,
      repeats: column.cardinality === undefined ? undefined : column.cardinality === 'multiple',
      words: Object.fromEntries(Object.entries(flags).filter(([, isAllowed]) => isAllowed !== undefined)),
      rules: usable(column.validators, toValueRule, column.name),
    };
  });

  const [parentName, range] = official.extends?.split('@') ?? [];
  const { excludes } = official;
  const template: Template = {
    name: official.name.toLowerCase(),
    version: official.version,
    description: official.description?.trim() ?? '',
    parent: parentName ? { name: parentName.trim().toLowerCase(), range } : undefined,
    layer: official.layer,
    exclusiveWith: official.mutually_exclusive_with,
    requires: official.requires?.map(({ layer }) => layer),
    excludes: excludes && { templates: excludes.templates, families: excludes.categories, headers: excludes.columns },
    tableRules: usable(official.validators, toTableRule, 'the table'),
    columns,
  };
  return { template, skipped };
}
