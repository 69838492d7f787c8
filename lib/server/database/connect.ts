import pg from 'pg';
import { AppError, causeOf } from '../errors';
import type { Settings } from '../settings';
import { checkFolders, checkServer } from './check-settings';
import { joinEmbedded, type Embedded } from './embedded';

const CONNECT_MS = 10_000;

export type Connection = pg.Client;

/** The outside PostgreSQL, or else the data folder's, which is started if need be. */
export async function reachServer(settings: Settings, notify: (message: string) => void): Promise<Embedded> {
  const { databaseUrl: url, dataFolder } = settings;
  checkFolders(settings, notify);
  if (!url) return joinEmbedded(dataFolder, notify);
  await withConnection(url, checkServer);
  return { url, leave: () => Promise.resolve() };
}

/** A connection outside the pools, for locks and settings that last as long as it does. */
export async function connect(url: string): Promise<Connection> {
  const client = clientFor(url);
  // If the server dies, queries fail with their own errors.
  client.on('error', () => undefined);
  try {
    await client.connect();
    // A migration or a backup may take, or wait, longer than an administrator allows a query.
    await client.query('SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0');
    return client;
  } catch (error) {
    await client.end();
    throw new AppError(
      'environment',
      `Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${causeOf(error)}. Check DATABASE_URL.`,
    );
  }
}

/** Ending the connection releases its locks, and rolls back what was not committed. */
export async function withConnection<T>(url: string, action: (client: Connection) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await action(client);
  } finally {
    await client.end();
  }
}

function clientFor(url: string): pg.Client {
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS, keepAlive: true });
  } catch (error) {
    const cause =
      error instanceof TypeError || error instanceof URIError
        ? 'it is not an address. In a password, write # as %23, / as %2F, ? as %3F and % as %25'
        : `a certificate or key that it names cannot be read: ${causeOf(error)}`;
    throw new AppError('environment', `Cannot use DATABASE_URL: ${cause}.`);
  }
}
