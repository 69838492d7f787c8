import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import {
  applyMigration,
  compareWithShipped,
  lockSchema,
  migrationState,
  type MigrationState,
} from '../database/migrate';
import { excludeOthers } from '../database/presence';
import { AppError, causeOf, isAppError } from '../errors';
import type { RowCounts } from './back-up';
import { openBackupFile, refusal, type BackupFile } from './read-file';
import { addMissing, dropMigrated, listTables, quoted, withColumns, withoutKeysAndTriggers } from './schema';

/** By table, the rows that StudyDock makes by itself when it is merely started and looked at. They are not data. */
const SEEDED: Record<string, string> = {
  attempt: 'true',
  setting: `key = 'session-secret'`,
  vocabulary: 'revision = 0',
  term: `origin = 'starter' AND revision = 0`,
};

export interface Backup extends BackupFile, MigrationState {
  file: string;
}

export interface RestoreOptions {
  /** Replace the data that is there. */
  force?: boolean;
  beforeReplacing?: () => Promise<void>;
}

/** Opens a file that is whole, and from this release or an older one. */
export async function openBackup(file: string): Promise<Backup> {
  const opened = await openBackupFile(file);
  try {
    return { ...opened, ...compareWithShipped(opened.manifest.migrations, (cause) => refusal(file, cause)), file };
  } catch (error) {
    opened.close();
    throw error;
  }
}

/** Builds the backup's own schema, fills it and migrates it, in one transaction. After a failure, end the connection. */
export async function restore(client: pg.ClientBase, backup: Backup, options: RestoreOptions = {}): Promise<RowCounts> {
  try {
    // A running process would go on with the indexes, jobs and mode of the data that was replaced.
    await excludeOthers(client);
    await lockSchema(client, 'to change');
    const present = await migrationState(client);
    await guardData(client, options);

    await client.query('BEGIN');
    await dropMigrated(client, present.applied);
    for (const migration of backup.applied) await applyMigration(client, migration);
    const counts = await fillTables(client, backup);
    for (const migration of backup.pending) await applyMigration(client, migration);
    await forgetReplacedData(client);
    await client.query(`ANALYZE ${(await listTables(client)).map(({ name }) => quoted(name)).join()}`);
    await client.query('COMMIT');
    return counts;
  } catch (error) {
    if (isAppError(error)) throw error;
    throw new AppError('environment', `Cannot restore ${backup.file}: ${causeOf(error)}. Nothing was changed.`);
  }
}

async function guardData(client: pg.ClientBase, { force, beforeReplacing }: RestoreOptions): Promise<void> {
  const filled: string[] = [];
  for (const { name } of await listTables(client)) {
    const seeded = Object.hasOwn(SEEDED, name) ? SEEDED[name] : 'false';
    const { rowCount } = await client.query(`SELECT FROM ${quoted(name)} WHERE (${seeded}) IS NOT TRUE LIMIT 1`);
    if (rowCount) filled.push(name);
  }
  if (filled.length === 0) return;
  if (force) return beforeReplacing?.();
  throw new AppError(
    'environment',
    `The database already has data (in ${filled.slice(0, 3).join(', ')}${filled.length > 3 ? ' and more' : ''}). Nothing was changed. Restore into an empty one, or to replace all of it add --force.`,
  );
}

async function fillTables(client: pg.ClientBase, backup: Backup): Promise<RowCounts> {
  const { tables, sequences } = backup.manifest;
  const counts: RowCounts = {};
  await addMissing(client, tables);
  await withoutKeysAndTriggers(client, async () => {
    for (const table of tables) {
      // A migration may have put rows there.
      await client.query(`TRUNCATE ONLY ${quoted(table.name)}`);
      const copy = client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`));
      await pipeline(backup.nextSection(), copy);
      counts[table.name] = copy.rowCount;
    }
    await backup.finish();
  });
  for (const { name, value, isCalled } of sequences)
    await client.query('SELECT setval(to_regclass($1), $2, $3)', [quoted(name), value, isCalled]);
  return counts;
}

/** Revisions and ids will now be used a second time, so a cached index or a waiting job could take them for its own. */
async function forgetReplacedData(client: pg.ClientBase): Promise<void> {
  await client.query('UPDATE vocabulary SET cache_key = gen_random_uuid()');
  const queue = await client.query(`SELECT FROM pg_tables WHERE schemaname = 'pgboss' AND tablename = 'job'`);
  if (queue.rowCount) await client.query('DELETE FROM pgboss.job');
}
