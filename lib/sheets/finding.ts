import { groupBy } from '@/lib/collections';
import type { Cell } from '@/lib/tables/table';

export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** `row` is the number that a spreadsheet shows, and `column` the header. */
export interface Place {
  file?: string;
  sheet?: string;
  row?: number;
  column?: string;
  /** Which of several columns with this header, counted from 1. It is left out for the first. */
  occurrence?: number;
}

export interface CellPlace extends Place {
  sheet: string;
  row: number;
  column: string;
}

/** The value that would mend the finding's cell. It is data, so that it can be shown, applied and undone. */
export interface Fix {
  value: Cell;
}

export interface Finding extends Place {
  code: string;
  severity: Severity;
  message: string;
  fix?: Fix;
}

interface FindingSpec<Details> {
  code: string;
  severity: Severity;
  /** When it is reported, for the manual. */
  when: string;
  message: (details: Details) => string;
}

export interface FindingKind<Details> extends Omit<FindingSpec<Details>, 'message'> {
  (place: Place, details: Details, overrides?: { fix?: Fix; severity?: Severity }): Finding;
}

export function defineFinding<Details = void>({ message, ...kind }: FindingSpec<Details>): FindingKind<Details> {
  const create = (place: Place, details: Details, overrides: { fix?: Fix; severity?: Severity } = {}): Finding => ({
    code: kind.code,
    severity: overrides.severity ?? kind.severity,
    message: message(details),
    ...place,
    ...(overrides.fix && { fix: overrides.fix }),
  });
  return Object.assign(create, kind);
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

/** One cause with all its places. */
export type Problem = [Finding, ...Finding[]];

/** Gathers the findings that say the same about the same sheet, errors first. */
export function groupIntoProblems(findings: readonly Finding[]): Problem[] {
  const groups = groupBy(findings, ({ code, file, sheet, message }) => JSON.stringify([code, file, sheet, message]));
  return [...groups.values()].sort(([a], [b]) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** A cause counts once, however many places it has. */
export function countProblems(findings: readonly Finding[]): Record<Severity, number> {
  return countBySeverity(groupIntoProblems(findings).map(([first]) => first));
}
