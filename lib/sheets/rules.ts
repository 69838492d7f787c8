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

/** Every rule's findings. The same thing said of the same place is kept once. */
export function runRules<Subject>(rules: readonly Rule<Subject>[], subject: Subject): Finding[] {
  const findings = new Map<string, Finding>();
  for (const { check } of rules) {
    for (const finding of check(subject)) {
      const { code, file, sheet, row, column, message } = finding;
      findings.set(`${code}\n${file}\n${sheet}\n${row}\n${column}\n${message}`, finding);
    }
  }
  return [...findings.values()];
}
