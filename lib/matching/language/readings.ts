import { groupBy } from '@/lib/collections';
import { STARTER_TERMS } from '../starter';
import type { Field } from '../term';
import { EVERYDAY_NAMES } from './everyday-names';
import { coinedName } from './roots';
import { spellUnit } from './units';
import { contentWords, wordsOf } from './words';

/** One way to take what was written. */
export interface Reading {
  text: string;
  /** `expanded`: an abbreviation or everyday name is replaced. `part`: a piece of a list, or what is beside a bracket. */
  kind: 'whole' | 'expanded' | 'part';
  /** For a part, how many come before it. */
  position: number;
  /** The text is a list, and this only one of its items. */
  isOneOfSeveral?: boolean;
}

const MOST_READINGS = 8;
const AMOUNT = String.raw`(?<![\w,'(+-])\d+(?:\.\d+)?(?:e-?\d+)?`;
const UNIT =
  String.raw`(?:(?:milli|micro|nano|pico|femto|kilo|centi|deci)?(?:molar|moles?|grams?|lit(?:er|re)s?|met(?:er|re)s?)|[mµμunpk]?(?:M|mol|g|l)|%|(?:volume |mass )?percent|` +
  String.raw`parts|[mb]illion|ppm|I?U|units?|(?:second|minute|hour|day|week|month|year|min|hr|sec)s?|h|d)(?![a-z])`;
const DOSE = new RegExp(String.raw`(?:\b(?:for|at|after) )?${AMOUNT} ?${UNIT}(?:(?: per |/| )${UNIT})*`, 'gi');

const keyOf = (text: string) => contentWords(wordsOf(text)).join(' ');

const meaningsByField = new Map<Field, Map<string, string[]>>();

/** What the field's abbreviations and everyday names stand for, whichever vocabulary is loaded. */
function meaningsIn(field: Field): Map<string, string[]> {
  const known = meaningsByField.get(field);
  if (known) return known;
  const entries = [
    ...(field === 'unit' || field === 'other' ? [] : (STARTER_TERMS[field] ?? [])),
    ...(EVERYDAY_NAMES[field] ?? []),
  ];
  const pairs = entries.flatMap(({ name, synonyms }) => synonyms.map(({ text }) => ({ key: keyOf(text), name })));
  const meanings = new Map(
    Array.from(
      groupBy(pairs, ({ key }) => key),
      ([key, same]) => [key, same.map(({ name }) => name)],
    ),
  );
  meaningsByField.set(field, meanings);
  return meanings;
}

function expansions(text: string, field: Field): string[] {
  if (field === 'unit') return [spellUnit(text) ?? []].flat();
  const meanings = meaningsIn(field);
  const whole = meanings.get(keyOf(text));
  if (whole) return whole.slice(0, 2);
  const coined = field === 'disease' ? coinedName(contentWords(wordsOf(text))) : undefined;
  if (coined) return [coined];
  // Within a longer text, only what is plainly an abbreviation.
  const replaced = text.replace(
    /\b[A-Z][A-Za-z0-9]*[A-Z][a-z]?\b/g,
    (short) => meanings.get(keyOf(short))?.[0] ?? short,
  );
  return replaced === text ? [] : [replaced];
}

/** The text as written, without any dose, with abbreviations expanded, and in its parts. */
export function readingsOf(written: string, field: Field): Reading[] {
  const spaced = written.replaceAll('_', field === 'unit' ? '_' : ' ');
  const signed =
    field === 'cellType'
      ? spaced.replace(/(?<=\w)\+/g, '-positive ').replace(/(?<=\d)-(?=\W|$)/g, '-negative ')
      : spaced;
  const bare = (field === 'unit' ? signed : signed.replace(DOSE, ' ')).replace(/\s+/g, ' ').trim();
  const main = /\p{L}/u.test(bare) ? bare : signed;

  const brackets =
    field === 'unit' ? [] : Array.from(main.matchAll(/(?:^| )\(([^()]+)\)(?= |$)/g), ([, inner = '']) => inner);
  const outside = brackets.length > 0 ? main.replace(/(?:^| )\([^()]+\)(?= |$)/g, '') : main;
  const pieces = field === 'unit' ? [] : outside.split(/, |; | ?\/ ?| \+ | and /);
  const parts = [...(brackets.length > 0 ? [outside] : []), ...(pieces.length > 1 ? pieces : []), ...brackets];

  const readings: Reading[] = [
    ...[main, written].map((text) => ({ text, kind: 'whole' as const, position: 0 })),
    ...expansions(main, field).map((text, position) => ({ text, kind: 'expanded' as const, position })),
    ...parts.flatMap((part, position) =>
      [part, ...expansions(part, field).slice(0, 1)].map((text) => ({
        text: text.trim(),
        kind: 'part' as const,
        position,
        isOneOfSeveral: pieces.length > 1,
      })),
    ),
  ];
  const seen = new Set(['']);
  return readings.filter(({ text }) => seen.size < seen.add(wordsOf(text).join(' ')).size).slice(0, MOST_READINGS);
}
