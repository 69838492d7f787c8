import type { Finding } from './finding';
import type { SheetSpec } from './profile';

/** A check that a column's declaration cannot express. Its cost is linear in the rows that it reads. */
export interface Rule<Subject> {
  name: string;
  /** An edit to any other sheet cannot change its findings. */
  reads: readonly SheetSpec[];
  check: (subject: Subject) => Iterable<Finding>;
}

export function defineRule<Subject>(
  name: string,
  reads: readonly SheetSpec[],
  check: Rule<Subject>['check'],
): Rule<Subject> {
  return { name, reads, check };
}

/** The same thing said of the same place is kept once. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const kept = new Map<string, Finding>();
  for (const finding of findings) {
    const { code, file, sheet, row, column, message } = finding;
    kept.set(`${code}\n${file}\n${sheet}\n${row}\n${column}\n${message}`, finding);
  }
  return [...kept.values()];
}

export function runRules<Subject>(rules: readonly Rule<Subject>[], subject: Subject): Finding[] {
  return distinctFindings(rules.flatMap(({ check }) => [...check(subject)]));
}
