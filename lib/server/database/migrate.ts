import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { AppError, causeOf } from '../errors';
import { packageRoot } from '../settings';

/** The lock and table of `prisma migrate deploy`, which needs a native engine that cannot always be downloaded. */
const MIGRATION_LOCK = 72_707_369;
const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY, checksum VARCHAR(64) NOT NULL, finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL, logs TEXT, rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(), applied_steps_count INTEGER NOT NULL DEFAULT 0)`;

interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

interface Applied {
  migration_name: string;
  checksum: string;
  finished_at: Date | null;
}

/** Applies each missing migration in its own transaction. Safe when several processes start at once. */
export async function migrate(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
  } catch (error) {
    throw new AppError(
      'environment',
      `Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${causeOf(error)}. Check DATABASE_URL.`,
    );
  }
  try {
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await client.query(HISTORY);
    const { rows } = await client.query<Applied>('SELECT * FROM _prisma_migrations WHERE rolled_back_at IS NULL');
    for (const { name, sql, checksum } of pending(shippedMigrations(), rows)) {
      await client.query('BEGIN');
      await client.query(sql);
      await client.query(
        'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
        [randomUUID(), checksum, name],
      );
      await client.query('COMMIT');
    }
  } catch (error) {
    throw new AppError('environment', `Cannot prepare the database: ${causeOf(error)}`);
  } finally {
    await client.end();
  }
}

function shippedMigrations(): Migration[] {
  const folder = path.join(packageRoot(), 'prisma', 'migrations');
  const names = fs.readdirSync(folder).filter((name) => /^\d{14}_/.test(name));
  return names.sort().map((name) => {
    const sql = fs.readFileSync(path.join(folder, name, 'migration.sql'), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

function pending(shipped: Migration[], applied: Applied[]): Migration[] {
  for (const { migration_name: name, checksum, finished_at: finished } of applied) {
    const known = shipped.find((migration) => migration.name === name);
    if (!known)
      throw new Error(
        `it was written by a newer StudyDock (migration ${name}). Upgrade this one. Nothing was changed.`,
      );
    if (!finished) throw new Error(`the migration ${name} was started by another tool and did not finish.`);
    if (known.checksum !== checksum) throw new Error(`the migration ${name} has changed since it was applied.`);
  }
  return shipped.filter(({ name }) => !applied.some(({ migration_name }) => migration_name === name));
}
