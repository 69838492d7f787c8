import type pg from 'pg';
import { AppError, errorCode } from '../errors';
import { connect } from './connect';

/** Every process that has the database open holds this lock, shared, on whichever machine it runs. */
const PRESENCE_LOCK = 1_937_012_090;
const RETRY_MS = 1000;
const LOCK_NOT_AVAILABLE = '55P03';

/** Waits for a restore that is under way, and then keeps any other off until the returned function is called. */
export async function announcePresence(url: string): Promise<() => Promise<void>> {
  let client: pg.Client;
  let hasLeft = false;

  async function hold(): Promise<void> {
    client = await connect(url);
    if (hasLeft) return client.end();
    await client.query('SELECT pg_advisory_lock_shared($1)', [PRESENCE_LOCK]);
    // PostgreSQL may be restarted under a running server.
    client.once('end', holdAgain);
  }
  function holdAgain(): void {
    if (!hasLeft) setTimeout(() => void hold().catch(holdAgain), RETRY_MS).unref();
  }

  await hold();
  return () => {
    hasLeft = true;
    return client.end();
  };
}

/** Has the database to itself until the connection ends. A process that is just stopping is waited for. */
export async function excludeOthers(client: pg.ClientBase): Promise<void> {
  try {
    await client.query(
      `SET lock_timeout = ${RETRY_MS}; SELECT pg_advisory_lock(${PRESENCE_LOCK}); SET lock_timeout = 0`,
    );
  } catch (error) {
    if (errorCode(error) !== LOCK_NOT_AVAILABLE) throw error;
    throw new AppError(
      'busy',
      'A StudyDock server, worker or command is using this database. Stop it, and try again. Nothing was changed.',
    );
  }
}
