import type pg from 'pg';
import type { LoadState } from '@/lib/submissions/schemas';
import type { WorkerContext } from '../context';
import { inTransaction } from '../database/write-lock';
import { AppError, isAppError } from '../errors';
import { WITH_PEOPLE, type SubmissionRow } from './access';
import { announce } from './announce';
import { openLatest, serviceFor } from './kinds';

/** A load that ends its process every time must not do so for ever. */
const MOST_ATTEMPTS = 3;
const LOCK_SPACE = 1_280_262_468;
const ACTOR = 'StudyDock';

/** Runs `action` unless another process is at this load. The lock ends with its connection, so also with a killed worker. */
async function ifUnclaimed(pool: pg.Pool, id: string, action: () => Promise<void>): Promise<void> {
  await inTransaction(pool, async (client) => {
    const { rows } = await client.query<{ got: boolean }>('SELECT pg_try_advisory_xact_lock($1, hashtext($2)) AS got', [
      LOCK_SPACE,
      id,
    ]);
    if (rows[0]?.got) await action();
  });
}

/** Ends the load, if it is still the one that was approved. The result is whether it was. */
async function conclude(client: pg.ClientBase, { id, revision }: SubmissionRow, load: LoadState): Promise<boolean> {
  const [status, type] = load.failure === undefined ? ['loaded', 'loaded'] : ['submitted', 'load-failed'];
  const { rowCount } = await client.query(
    `WITH ended AS (UPDATE submission SET status = $3, load = $4, updated_at = now() WHERE id = $1 AND revision = $2 AND status = 'loading' RETURNING id)
      INSERT INTO submission_event (submission_id, revision, type, actor, note) SELECT id, $2, $5, $6, $7 FROM ended`,
    [id, revision, status, JSON.stringify(load), type, ACTOR, load.failure],
  );
  return rowCount === 1;
}

async function attempt(context: WorkerContext, row: SubmissionRow, attempts: number): Promise<void> {
  if (attempts > MOST_ATTEMPTS)
    throw new AppError('environment', `It was cut off ${MOST_ATTEMPTS} times. The server's log may say why.`);
  const report = (load: LoadState) =>
    context.db.submission.updateMany({
      where: { id: row.id, status: 'loading' },
      data: { load: { ...load, attempts } },
    });
  await report({});
  await serviceFor(row).load(context, await openLatest(context, row), {
    onProgress: (progress) => void report({ progress }).catch(() => undefined),
    // The study and the status change together, so a job that runs twice takes effect once.
    async beforeCommit(client, result) {
      if (!(await conclude(client, row, result))) throw new AppError('conflict', 'The load was cancelled.');
    },
  });
  await announce(context, row, { type: 'loaded', actor: ACTOR });
}

/** Loads an approved submission. Any fault but one of the submission's own leaves it to be tried again. */
export function runLoad(context: WorkerContext, id: string): Promise<void> {
  const { db, pool } = context;
  return ifUnclaimed(pool, id, async () => {
    const row = await db.submission.findUnique({ where: { id, status: 'loading' }, include: WITH_PEOPLE });
    if (!row) return;
    await attempt(context, row, ((row.load as LoadState | null)?.attempts ?? 0) + 1).catch(async (error: unknown) => {
      if (!isAppError(error)) throw error;
      if (error.code === 'conflict') return;
      const failure = [error.message, error.findings?.find(({ severity }) => severity === 'error')?.message]
        .filter(Boolean)
        .join(' ');
      if (await inTransaction(pool, (client) => conclude(client, row, { failure })))
        await announce(context, row, { type: 'load-failed', actor: ACTOR, note: failure });
    });
  });
}

/** Queues each approved load that no process is at. */
export async function resumeLoads({ db, pool, jobs }: WorkerContext): Promise<void> {
  for (const { id } of await db.submission.findMany({ where: { status: 'loading' }, select: { id: true } })) {
    let isOrphan = false;
    await ifUnclaimed(pool, id, () => Promise.resolve(void (isOrphan = true)));
    if (isOrphan) await jobs.send('load', { id }, id);
  }
}
