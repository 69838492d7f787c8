import { invalidValue } from '@/lib/sheets/cell-findings';
import type { Finding } from '@/lib/sheets/finding';
import { tidyText } from '@/lib/tables/text';
import { HEADER, NOT_APPLICABLE, NOT_AVAILABLE, RESERVED_WORDS, type ReservedWord } from '../headers';
import { termKey } from '../pairs';
import type { SdrfTable, TableColumn } from '../table';
import type { ColumnRules, RuleSet } from '../templates/combine';
import {
  breakInCell,
  countedFromOne,
  emptyCell,
  hiddenCharacter,
  reservedWordCase,
  reservedWordRefused,
  severalValues,
  trailingSpace,
} from './findings';
import { mendings } from './mend';
import { testsOf } from './value-rules';

const NO_VALUE: readonly ReservedWord[] = [NOT_AVAILABLE, NOT_APPLICABLE];
const COUNTERS: string[] = [HEADER.biologicalReplicate, HEADER.technicalReplicate, HEADER.fraction];
const NO_BREAK_SPACE = '\u00a0';
const HIDDEN = /[\0-\x1f\x7f\u00a0\u00ad\u200b\u2060\ufeff\ufffd]/;
const LONGEST_WORD = NOT_APPLICABLE.length;

export function reservedWordIn(text: string): ReservedWord | undefined {
  const word = text.length > LONGEST_WORD ? undefined : text.toLowerCase();
  return RESERVED_WORDS.find((each) => each === word);
}

/** A character that nobody can see explains a refusal better than the rule does. */
function findHidden(written: string, fault: Finding | undefined): Finding | undefined {
  const [character] = HIDDEN.exec(written) ?? [];
  if (!character) return fault;
  const text = tidyText(written);
  const severity = fault?.severity ?? (character === NO_BREAK_SPACE ? 'info' : 'warning');
  const fix = fault?.fix ?? (text === written || text === '' ? undefined : { value: text });
  return hiddenCharacter({}, { text, character }, { severity, fix });
}

/** Gives a function that finds the faults of one text in this column. They have no place yet. */
function judgeFor(column: TableColumn, { columns, tableRules }: RuleSet): (written: string) => Finding[] {
  const header = column.name;
  const rules = columns.get(header);
  const tests = rules ? testsOf(rules) : [];
  // A later copy may be padded with either word, and a column of no template takes any.
  const words = RESERVED_WORDS.filter(
    (word) => !rules || rules.words.includes(word) || (column.isCopy && NO_VALUE.includes(word)),
  );
  const applies = (kind: string) => tableRules.some((rule) => rule.kind === kind);
  const mustFill = rules?.need === 'required' && !column.isCopy && applies('empty-cells');
  const refusesSpace = applies('trailing-space');
  const isAccepted = (text: string) =>
    text === NOT_AVAILABLE ? words.includes(text) : tests.every(({ passes }) => passes(text));

  function judgeValue(text: string): Finding | undefined {
    const word = reservedWordIn(text);
    if (word && words.includes(word))
      return word === text ? undefined : reservedWordCase({}, { written: text, word }, { fix: { value: word } });
    if (word && NO_VALUE.includes(word)) return reservedWordRefused({}, { header, word, words });
    const failed = tests.find(({ passes }) => !passes(text));
    if (!failed || !rules) return undefined;
    const value = mendings(text, rules).find(isAccepted);
    const fix = value === undefined ? undefined : { value };
    return invalidValue({}, { written: text, expected: failed.expected }, { severity: failed.level, fix });
  }

  return (written) => {
    const text = written.trim();
    if (text === '') {
      const offered = words.filter((word) => NO_VALUE.includes(word));
      const value = column.isCopy ? NOT_APPLICABLE : offered.find((word) => word === NOT_AVAILABLE);
      const severity = mustFill || (written !== '' && refusesSpace) ? 'error' : 'warning';
      return [emptyCell({}, { header, words: offered }, { severity, fix: value && { value } })];
    }
    if (/[\t\r\n]/.test(text)) return [breakInCell({}, undefined, { fix: { value: text.replace(/\s+/g, ' ') } })];
    const fault = findHidden(text, judgeValue(text));
    const hasSpace = refusesSpace && !written.endsWith(text);
    const space = hasSpace ? [trailingSpace({}, written, { fix: fault?.fix ?? { value: text } })] : [];
    return fault ? [...space, fault] : space;
  };
}

/** The value on most rows is taken for the right one. */
function* checkOneValue(values: [string, number[]][], { header, rules }: ColumnRules): Iterable<[Finding, number[]]> {
  const rule = rules.find(({ kind }) => kind === 'one-value');
  if (!rule) return;
  const [usual = ''] = values.toSorted(([, a], [, b]) => b.length - a.length)[0] ?? [];
  for (const [written, rows] of values)
    if (termKey(written) !== termKey(usual))
      yield [severalValues({}, { header, written, usual }, { severity: rule.level, fix: { value: usual } }), rows];
}

function* checkCounting(values: [string, number[]][], header: string): Iterable<[Finding, number[]]> {
  const [[lowest, rows] = ['1', []]] = values.filter(([text]) => /^\d+$/.test(text)).sort(([a], [b]) => +a - +b);
  if (Number(lowest) === 0) yield [countedFromOne({}, { header, lowest }), rows];
  if (Number(lowest) > 1) yield [countedFromOne({}, { header, lowest }, { severity: 'info' }), rows.slice(0, 1)];
}

/** Each distinct text of a column is judged once, and what is found is said of each of its cells. */
export function* checkCells(table: SdrfTable, ruleSet: RuleSet): Iterable<Finding> {
  for (const column of table.columns.filter(({ name }) => name !== '')) {
    const judge = judgeFor(column, ruleSet);
    const faults: [Finding, number[]][] = [];
    const sound: [string, number[]][] = [];
    for (const entry of table.values(column)) {
      const found = judge(entry[0]);
      for (const finding of found) faults.push([finding, entry[1]]);
      if (found.length === 0) sound.push(entry);
    }
    const rules = ruleSet.columns.get(column.name);
    const ofColumn = [
      ...(rules && !column.isCopy ? checkOneValue(sound, rules) : []),
      ...(COUNTERS.includes(column.name) ? checkCounting(sound, column.name) : []),
    ];
    for (const [finding, rows] of faults.concat(ofColumn)) yield* table.atEach(finding, column, rows);
  }
}
