import pg from 'pg';

/** Whatever changes studies or the catalog takes this first, so that what it checked is still so when it writes. */
const WRITE_LOCK = 1_937_012_084;

/** Runs `action` in one transaction, on a connection of its own, while no other writer runs. Readers are not held up. */
export async function withWriteLock<T>(url: string, action: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url });
  // A lost connection fails the query that is waiting on it.
  client.on('error', () => undefined);
  await client.connect();
  try {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [WRITE_LOCK]);
    const result = await action(client);
    await client.query('COMMIT');
    return result;
  } finally {
    // Ending the connection rolls back whatever was not committed.
    await client.end();
  }
}
