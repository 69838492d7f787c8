import fs from 'node:fs';
import path from 'node:path';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { lockSchema, migrationState } from '../database/migrate';
import { AppError, causeOf, isAppError } from '../errors';
import { packageVersion, type Settings } from '../settings';
import type { StoredTable } from './format';
import { listSequences, listTables, withColumns } from './schema';
import { writeBackupFile } from './write-file';

/** Values are written exactly and in one way, whatever the server's defaults. A hidden row is an error, not a gap. */
const SNAPSHOT = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = UTC; SET LOCAL extra_float_digits = 3;
  SET LOCAL bytea_output = hex; SET LOCAL row_security = off; SET LOCAL synchronize_seqscans = off`;

export type RowCounts = Record<string, number>;

/** Writes the database as it is at one moment, while others go on writing. It is not migrated first. */
export async function backUp(client: pg.ClientBase, file: string): Promise<RowCounts> {
  const counts: RowCounts = {};
  async function* rowsOf(table: StoredTable): AsyncIterable<Buffer> {
    const copy = client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
    // If the disk fills, the copy is abandoned, and fails again when its connection ends.
    copy.on('error', () => undefined);
    yield* copy as AsyncIterable<Buffer>;
    // The count comes after the rows, and before the answer to any later query.
    await client.query('SELECT');
    counts[table.name] = copy.rowCount;
  }

  try {
    await lockSchema(client, 'to read');
    await client.query(SNAPSHOT);
    const manifest = {
      release: packageVersion(),
      created: new Date().toISOString(),
      migrations: (await migrationState(client)).applied.map(({ name, checksum }) => ({ name, checksum })),
      tables: await listTables(client),
      // Sequences are outside the snapshot. Read after it began, they are past every id in it.
      sequences: await listSequences(client),
    };
    await writeBackupFile(file, manifest, rowsOf);
    await client.query('COMMIT');
    return counts;
  } catch (error) {
    throw isAppError(error) ? error : new AppError('environment', `Cannot back up to ${file}: ${causeOf(error)}.`);
  }
}

/** Backs embedded data up into the data folder. An outside PostgreSQL is left to its administrator. */
export async function keepSafetyCopy(
  client: pg.ClientBase,
  { databaseUrl, dataFolder }: Settings,
  name: string,
  notify: (message: string) => void,
): Promise<void> {
  if (databaseUrl) return;
  const file = path.join(dataFolder, 'backups', `${name}.backup`);
  notify(`Keeping a backup of the data as it is now in ${file}`);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new AppError('environment', `Cannot back up to ${file}: ${causeOf(error)}.`);
  }
  await backUp(client, file);
}
