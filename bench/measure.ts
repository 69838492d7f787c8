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
export function check(label: string, value: number, { atMost }: { atMost: number }): void {
  const holds = value <= atMost;
  console.log(`${holds ? 'ok  ' : 'MISS'} ${label}: ${value.toFixed(2)} (at most ${atMost})`);
  if (!holds) process.exitCode = 1;
}
