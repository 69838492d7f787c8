import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { AppError, causeOf, isAppError } from '../errors';
import { packageRoot } from '../settings';

/** The lock and table of `prisma migrate deploy`, which needs a native engine that cannot always be downloaded. */
const MIGRATION_LOCK = 72_707_369;
export const HISTORY_TABLE = '_prisma_migrations';
const HISTORY = `CREATE TABLE IF NOT EXISTS ${HISTORY_TABLE} (
  id VARCHAR(36) PRIMARY KEY, checksum VARCHAR(64) NOT NULL, finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL, logs TEXT, rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(), applied_steps_count INTEGER NOT NULL DEFAULT 0)`;

interface Recorded {
  name: string;
  checksum: string;
}

export interface Migration extends Recorded {
  sql: string;
}

export interface MigrationState {
  applied: Migration[];
  pending: Migration[];
}

/**
 * Applies each missing migration in its own transaction. Of several processes that start at once, one does it, and
 * calls `beforeUpgrade` first unless the database is new.
 */
export async function migrate(
  client: pg.ClientBase,
  beforeUpgrade?: (next: Migration) => Promise<void>,
): Promise<void> {
  try {
    // With nothing to do, a start does not wait for the lock, which a long backup may hold.
    if ((await migrationState(client)).pending.length === 0) return;
    await lockSchema(client, 'to change');
    const { applied, pending } = await migrationState(client);
    if (applied.length > 0 && pending[0]) await beforeUpgrade?.(pending[0]);
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
  } catch (error) {
    throw isAppError(error) ? error : unprepared(causeOf(error));
  }
}

const unprepared = (cause: string) => new AppError('environment', `Cannot prepare the database: ${cause}`);

/** Until the connection ends, no other process migrates or restores. */
export async function lockSchema(client: pg.ClientBase, purpose: 'to read' | 'to change'): Promise<void> {
  await client.query(`SELECT pg_advisory_lock${purpose === 'to read' ? '_shared' : ''}($1)`, [MIGRATION_LOCK]);
}

/** Belongs in a transaction. */
export async function applyMigration(client: pg.ClientBase, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(HISTORY);
  await client.query(sql);
  await client.query(
    'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
    [randomUUID(), checksum, name],
  );
}

/** Refuses a database with a history that this release does not know. Changes nothing. */
export async function migrationState(client: pg.ClientBase): Promise<MigrationState> {
  const history = await client.query(`SELECT FROM pg_tables WHERE schemaname = 'public' AND tablename = $1`, [
    HISTORY_TABLE,
  ]);
  const { rows } = history.rowCount
    ? await client.query<Recorded & { finished: Date | null }>(
        'SELECT migration_name AS name, checksum, finished_at AS finished FROM _prisma_migrations WHERE rolled_back_at IS NULL',
      )
    : { rows: [] };
  const unfinished = rows.find(({ finished }) => !finished);
  if (unfinished) throw unprepared(`the migration ${unfinished.name} was started by another tool and did not finish.`);
  return compareWithShipped(rows, unprepared);
}

/** Splits this release's migrations into those that a database or backup has had, and the rest. */
export function compareWithShipped(recorded: Recorded[], refusal: (cause: string) => Error): MigrationState {
  const shipped = shippedMigrations();
  for (const { name, checksum } of recorded) {
    const known = shipped.find((migration) => migration.name === name);
    if (!known)
      throw refusal(`it was written by a newer StudyDock (migration ${name}). Upgrade this one. Nothing was changed.`);
    if (known.checksum !== checksum) throw refusal(`the migration ${name} has changed since it was applied.`);
  }
  const isApplied = ({ name }: Migration) => recorded.some((migration) => migration.name === name);
  return { applied: shipped.filter(isApplied), pending: shipped.filter((migration) => !isApplied(migration)) };
}

function shippedMigrations(): Migration[] {
  const folder = path.join(packageRoot(), 'prisma', 'migrations');
  const names = fs.readdirSync(folder).filter((name) => /^\d{14}_/.test(name));
  return names.sort().map((name) => {
    const sql = fs.readFileSync(path.join(folder, name, 'migration.sql'), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}
