import type { Db } from '../database/open';
import { AppError } from '../errors';

const WINDOW_MINUTES = 15;

/** Counts one try under each key, and refuses it past that key's limit. It is counted first, so tries at once all count. */
export async function countAttempt(db: Db, limits: [key: string, most: number][]): Promise<void> {
  await db.attempt.deleteMany({ where: { since: { lt: new Date(Date.now() - WINDOW_MINUTES * 60_000) } } });
  for (const [key, most] of limits) {
    const [row] = await db.$queryRaw<{ count: number }[]>`
      INSERT INTO attempt VALUES (${key}, 1, now()) ON CONFLICT (key) DO UPDATE SET count = attempt.count + 1 RETURNING count`;
    if ((row?.count ?? 0) > most)
      throw new AppError('too-many', `That is too many tries. Wait ${WINDOW_MINUTES} minutes, then try again.`);
  }
}

/** A try that succeeded does not count. */
export async function forgiveAttempt(db: Db, limits: [key: string, most: number][]): Promise<void> {
  await db.attempt.updateMany({
    where: { key: { in: limits.map(([key]) => key) } },
    data: { count: { decrement: 1 } },
  });
}
