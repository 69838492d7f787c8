import type pg from 'pg';

/** Whatever changes studies or the catalog takes this first, so that what it checked is still so when it writes. */
const WRITE_LOCK = 1_937_012_084;

/** Runs `action` in one transaction: all of it, or if it throws none. */
export async function inTransaction<T>(pool: pg.Pool, action: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await action(client);
    await client.query('COMMIT');
    client.release();
    return result;
  } catch (error) {
    // Ending the connection rolls back, whatever state a copy was left in.
    client.release(true);
    throw error;
  }
}

/** The same, while no other writer runs. Readers are not held up. */
export function withWriteLock<T>(pool: pg.Pool, action: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  return inTransaction(pool, async (client) => {
    await client.query('SELECT pg_advisory_xact_lock($1)', [WRITE_LOCK]);
    return action(client);
  });
}
