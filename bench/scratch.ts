import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { StoringContext } from '@/lib/server/context';
import { openDatabase } from '@/lib/server/database/open';
import { runHere } from '@/lib/server/tasks/tasks';

export interface Scratch extends StoringContext {
  folder: string;
  databaseUrl: string;
  /** Empties these tables and all that depends on them, or else every table. */
  empty(tables?: string): Promise<unknown>;
}

/** Runs `action` with a folder and a PostgreSQL that are thrown away afterwards. */
export async function withScratch(action: (scratch: Scratch) => Promise<void>): Promise<void> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'studydock-bench-'));
  // When run as root, the database's own user must be able to enter.
  fs.chmodSync(folder, 0o755);
  const database = await openDatabase({ dataFolder: path.join(folder, 'data') }, console.error);
  const { db, pool, url: databaseUrl } = database;
  const empty = (tables = 'study, animal, sequence, stored_file, compound, infusate, tissue, treatment, lc_protocol') =>
    db.$executeRawUnsafe(`TRUNCATE ${tables} CASCADE`);
  try {
    await action({ folder, db, pool, databaseUrl, run: runHere, empty });
  } finally {
    await database.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
