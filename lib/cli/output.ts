import { once } from 'node:events';
import { styleText } from 'node:util';
import { countBySeverity, groupIntoProblems, hasErrors, type Finding } from '@/lib/sheets/finding';
import { describePlaces, plural } from '@/lib/sheets/wording';
import { formatCount } from '@/lib/tables/limits';

export const EXIT = { done: 0, inputErrors: 1, usage: 2 } as const;

const PROBLEMS_PER_CODE = 5;
const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** Progress and logs go to standard error. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Waits for a slow reader, so that a long result is not piled up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function printFindings(
  findings: readonly Finding[],
  { verbose = false, stream = process.stdout }: { verbose?: boolean; stream?: NodeJS.WriteStream } = {},
): void {
  const coloured = stream.isTTY && !process.env.NO_COLOR;
  // A file's name could hold a terminal's control codes.
  const plain = (text: string) => text.replace(/\p{Cc}/gu, ' ');
  const seen = new Map<string, number>();
  for (const problem of groupIntoProblems(findings)) {
    const [{ code, severity, message }] = problem;
    seen.set(code, (seen.get(code) ?? 0) + 1);
    if (!verbose && (seen.get(code) ?? 0) > PROBLEMS_PER_CODE) continue;
    const where = describePlaces(problem);
    stream.write(
      `${where && `${plain(where)}\n`}  ${coloured ? styleText(COLOURS[severity], severity) : severity}  ${plain(message)}  [${code}]\n\n`,
    );
  }
  for (const [code, count] of seen) {
    if (!verbose && count > PROBLEMS_PER_CODE)
      stream.write(`${count - PROBLEMS_PER_CODE} more of [${code}]. To see them, add: --verbose\n\n`);
  }
}

export function describeCounts(findings: readonly Finding[]): string {
  const { error, warning } = countBySeverity(findings);
  return `${plural(error, 'error')}, ${plural(warning, 'warning')}.`;
}

export function setExitStatus(findings: readonly Finding[]): void {
  process.exitCode = hasErrors(findings) ? EXIT.inputErrors : EXIT.done;
}

/** `studies 1, peak groups 775`. Kinds with none are left out. */
export function describeRecords(counts: Record<string, number>): string {
  const present = Object.entries(counts).filter(([, count]) => count > 0);
  return present.map(([kind, count]) => `${kind.replaceAll('_', ' ')} ${formatCount(count)}`).join(', ');
}
