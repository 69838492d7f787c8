import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { median } from '@/lib/collections';

/** CPU milliseconds of one call, on all threads. */
export async function cpuMs(action: () => unknown): Promise<number> {
  globalThis.gc?.();
  const before = process.cpuUsage();
  await action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The median cost of each action, after warming up. They take turns, so a busy machine weighs on all alike. */
export async function compare(actions: (() => unknown)[], rounds = 7, clock = cpuMs): Promise<number[]> {
  const times = actions.map((): number[] => []);
  for (let round = -2; round < rounds; round++) {
    for (const [at, action] of actions.entries()) {
      const ms = await clock(action);
      if (round >= 0) times[at]?.push(ms);
    }
  }
  return times.map(median);
}

/** Prints a figure against its target. A miss fails the run. */
export function check(label: string, value: number, target: { atMost: number } | { atLeast: number }): void {
  const [holds, wanted] =
    'atMost' in target
      ? [value <= target.atMost, `at most ${target.atMost}`]
      : [value >= target.atLeast, `at least ${target.atLeast}`];
  console.log(`${holds ? 'ok  ' : 'MISS'} ${label}: ${value.toFixed(2)} (${wanted})`);
  if (!holds) process.exitCode = 1;
}

/** Elapsed milliseconds of one call, which counts the database's work too. */
export async function wallMs(action: () => unknown): Promise<number> {
  globalThis.gc?.();
  const before = performance.now();
  await action();
  return performance.now() - before;
}

/** The most memory that this process has held. Where it can, it avoids `maxRSS`, which starts at the parent's. */
export function peakMegabytes(): number {
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** Runs one of main.ts's probes in a process of its own, so that its memory is measured alone. */
export function probe<Result>(name: string, input: unknown): Result {
  return JSON.parse(
    execFileSync(process.execPath, [process.argv[1] ?? '', name], { input: JSON.stringify(input), encoding: 'utf8' }),
  ) as Result;
}

export function probeInput<Input>(): Input {
  return JSON.parse(fs.readFileSync(0, 'utf8')) as Input;
}
