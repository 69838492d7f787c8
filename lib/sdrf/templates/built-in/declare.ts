// Short forms for declaring the built-in templates.
import { NOT_APPLICABLE, NOT_AVAILABLE, RESERVED_WORDS, type ReservedWord } from '../../headers';
import type { Need, TemplateColumn, ValueRule } from '../template';

interface Options extends Pick<TemplateColumn, 'type' | 'repeats'> {
  /** The reserved words that it takes: `not available` and `not applicable`, unless this says otherwise. */
  words?: readonly ReservedWord[];
}

const declare =
  (need: Need) =>
  (
    header: string,
    help: string,
    example: string,
    rules: ValueRule | ValueRule[] = [],
    options: Options = {},
  ): TemplateColumn => {
    const { words = [NOT_AVAILABLE, NOT_APPLICABLE], ...rest } = options;
    const flags = Object.fromEntries(RESERVED_WORDS.map((word) => [word, words.includes(word)]));
    return { header, help, example, need, words: flags, rules: [rules].flat(), ...rest };
  };

export const required = declare('required');
export const recommended = declare('recommended');
export const optional = declare('optional');

/** An inherited column that is needed more. */
export const raised = (header: string, need: Need): TemplateColumn => ({ header, need });

export const NO_WORDS: Options = { words: [] };
export const REPEATS: Options = { repeats: true };
export const SAME_ON_EVERY_ROW: ValueRule = { kind: 'one-value' };

export const oneOf = (...values: string[]): ValueRule => ({ kind: 'values', values });
export const withUnit = (...units: string[]): ValueRule => ({ kind: 'number', units });
export const matching = ({ source }: RegExp, expected: string): ValueRule => ({
  kind: 'pattern',
  pattern: source,
  expected,
});
export const termOf = (ontologies: string, parent?: string): ValueRule => ({
  kind: 'ontology',
  ontologies: ontologies.split(' '),
  ...(parent && { parent }),
});

/** Breaking the rule is only a warning. */
export const advised = (rule: ValueRule): ValueRule => ({ ...rule, level: 'warning' });
