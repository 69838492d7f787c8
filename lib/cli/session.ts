import type { Command } from 'commander';
import type { Context, StoringContext } from '@/lib/server/context';
import { hasCluster } from '@/lib/server/database/cluster';
import { readSettings, type Settings } from '@/lib/server/settings';
import { say } from './output';

export const USUAL_URL = 'http://127.0.0.1:4999';
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export function settingsFor(command: Command): Settings {
  return readSettings(command.optsWithGlobals<{ data?: string }>());
}

/** Runs `cleanUp` and exits when the process is asked to stop. */
export function onInterrupt(cleanUp: () => Promise<void>, status?: number): void {
  let stopping = false;
  for (const [signal, usual] of Object.entries(SIGNALS)) {
    process.on(signal, () => {
      // npm passes on the Ctrl+C that the terminal has already sent.
      if (stopping) return;
      stopping = true;
      void cleanUp().finally(() => process.exit(status ?? usual));
    });
  }
}

/** Runs a command that needs the database. */
export async function withDatabase<T>(command: Command, action: (context: StoringContext) => Promise<T>): Promise<T> {
  const [{ openDatabase }, { runHere }] = await Promise.all([
    import('@/lib/server/database/open'),
    import('@/lib/server/tasks/tasks'),
  ]);
  const database = await openDatabase(settingsFor(command), say);
  onInterrupt(() => database.close());
  try {
    return await action({ db: database.db, pool: database.pool, run: runHere });
  } finally {
    await database.close();
  }
}

/** Runs a command that stores nothing. It creates no database just to find it empty. */
export async function withStoredData<T>(command: Command, action: (context: Context) => Promise<T>): Promise<T> {
  const { databaseUrl, dataFolder } = settingsFor(command);
  if (databaseUrl || hasCluster(dataFolder)) return withDatabase(command, action);
  const { runHere } = await import('@/lib/server/tasks/tasks');
  return action({ run: runHere });
}
