import { listQuoted, listWords } from '@/lib/sheets/wording';
import { readPairs, readTerm } from '../pairs';
import type { ColumnRules } from '../templates/combine';
import type { ValueRule } from '../templates/template';

export interface ValueTest {
  passes: (text: string) => boolean;
  /** Completes "… is not". */
  expected: string;
  level: 'error' | 'warning';
}

type Test = Omit<ValueTest, 'level'>;
type RuleOf<Kind> = Extract<ValueRule, { kind: Kind }>;

const DECIMAL = String.raw`\d+(?:\.\d+)?`;
const MZ = String.raw`(${DECIMAL})\s*m/z`;
const ACCESSIONS = new Map([
  ['biosample', { pattern: String.raw`SAM(?:N|EA|D)\d+`, expected: 'a BioSamples accession' }],
  ['cellosaurus', { pattern: String.raw`CVCL_[A-Z\d]+`, expected: 'a Cellosaurus accession' }],
  ['proteomexchange', { pattern: String.raw`PXD\d+`, expected: 'a ProteomeXchange accession' }],
]);
const MONTH = String.raw`\d{4}-(?:0[1-9]|1[0-2])`;
const DATES = new Map([
  ['year', { pattern: String.raw`\d{4}`, example: '2024' }],
  ['month', { pattern: MONTH, example: '2024-03' }],
  ['day', { pattern: String.raw`${MONTH}-(?:0[1-9]|[12]\d|3[01])`, example: '2024-03-28' }],
]);

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const whole = (pattern: string, flags = 'i') => new RegExp(`^(?:${pattern})$`, flags);
const either = (words: readonly string[]) => listWords(words, { joiner: 'or', most: 12 });

function byPattern(pattern: RegExp, expected: string): Test {
  return { passes: (text) => pattern.test(text), expected };
}

function listTest({ values }: RuleOf<'values'>): Test {
  const allowed = new Set(values.map((value) => value.toLowerCase()));
  return {
    passes: (text) => [text, readTerm(text).name ?? ''].some((each) => allowed.has(each.toLowerCase())),
    expected: listQuoted(values, { joiner: 'or', most: 12 }),
  };
}

function numberTest({ units, negative, whole: isWhole, special = [] }: RuleOf<'number'>): Test {
  const number = `${negative ? '-?' : ''}${isWhole ? '\\d+' : DECIMAL}\\s*(?:${units.map(escaped).join('|')})`;
  const expected = `a ${isWhole ? 'whole ' : ''}number with ${either(units)}`;
  return byPattern(whole([number, ...special.map(escaped)].join('|')), [expected, ...special].join(', or '));
}

function rangeTest(): Test {
  const range = whole(String.raw`${MZ}\s*-\s*${MZ}`);
  const passes = (text: string) => {
    const [, from, to] = range.exec(text) ?? [];
    return Number(from) < Number(to);
  };
  return { passes, expected: 'a range from a lower to a higher m/z' };
}

function accessionTest({ format = '', prefix = '', suffix = '\\d+' }: RuleOf<'accession'>): Test {
  const { pattern, expected } = ACCESSIONS.get(format) ?? {
    pattern: `(?:${prefix})(?:${suffix})`,
    expected: 'an accession',
  };
  return byPattern(whole(pattern, ''), expected);
}

function dateTest({ precision = [...DATES.keys()] }: RuleOf<'date'>): Test {
  const forms = precision.flatMap((each) => DATES.get(each) ?? []);
  const expected = `a date of the form ${either(forms.map(({ example }) => example))}`;
  return byPattern(whole(forms.map(({ pattern }) => pattern).join('|')), expected);
}

function pairsTest({ fields, separator }: RuleOf<'pairs'>): Test {
  const wanted = fields.map(({ key, pattern }) => ({ key, form: whole(pattern, '') }));
  const passes = (text: string) => {
    const pairs = new Map(readPairs(text, separator));
    return wanted.every(({ key, form }) => pairs.has(key) && form.test(pairs.get(key) ?? ''));
  };
  return { passes, expected: `a list of pairs with a valid ${listWords(fields.map(({ key }) => key))}` };
}

/** Undefined for a rule that one value cannot settle. Throws if one of the rule's patterns is none. */
export function testOf(rule: ValueRule): Test | undefined {
  switch (rule.kind) {
    case 'values':
      return listTest(rule);
    case 'pattern':
      return byPattern(
        new RegExp(`^(?:${rule.pattern})`, rule.caseSensitive ? '' : 'i'),
        rule.expected ?? 'in the form that this column takes',
      );
    case 'number':
      return numberTest(rule);
    case 'mz':
      return byPattern(whole(MZ), 'a number with m/z');
    case 'mz-range':
      return rangeTest();
    case 'accession':
      return accessionTest(rule);
    case 'identifier': {
      const { charset, special = [] } = rule;
      const expected = `an identifier made only of ${charset ?? 'letters, digits, _ and -'}`;
      return byPattern(whole([`${charset ?? '[\\w-]'}+`, ...special.map(escaped)].join('|')), expected);
    }
    case 'date':
      return dateTest(rule);
    case 'pairs':
      return pairsTest(rule);
    case 'semver': {
      const { prefix = '', prerelease = true } = rule;
      const pattern = String.raw`${escaped(prefix)}\d+\.\d+\.\d+${prerelease ? String.raw`(?:-[\w.]+)?` : ''}`;
      return byPattern(whole(pattern), `a version of three numbers${prefix && ` after "${prefix}"`}`);
    }
    case 'ontology':
    case 'one-value':
      return undefined;
  }
}

const TYPE_TESTS: Record<string, Test | undefined> = {
  integer: byPattern(/^\d+$/, 'a whole number'),
  float: byPattern(whole(`-?${DECIMAL}(?:e[+-]?\\d+)?`), 'a number'),
};

/** All that each value of a column must pass, errors first. */
export function testsOf({ type = 'string', rules, example }: ColumnRules): ValueTest[] {
  const stated = rules.map((rule) => ({
    test: testOf(rule),
    level: rule.level ?? (rule.kind === 'date' ? 'warning' : 'error'),
    needsExample: rule.kind !== 'values' && rule.kind !== 'date',
  }));
  return [{ test: TYPE_TESTS[type], level: 'error' as const, needsExample: true }, ...stated]
    .flatMap(({ test, level, needsExample }) => {
      const suffix = needsExample && example && test?.passes(example) ? `, such as "${example}"` : '';
      return test ? { passes: test.passes, expected: test.expected + suffix, level } : [];
    })
    .sort((a, b) => Number(a.level === 'warning') - Number(b.level === 'warning'));
}
