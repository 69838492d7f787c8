import type { Command } from 'commander';
import { hasCluster } from '@/lib/server/database/cluster';
import type { Connection } from '@/lib/server/database/connect';
import type { Settings } from '@/lib/server/settings';
import { plural } from '@/lib/sheets/wording';
import { printJson, say } from './output';
import { onInterrupt, settingsFor } from './session';

interface Flags {
  force?: boolean;
  json?: boolean;
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('write everything that is stored to one file; a server may go on running')
    .argument('<file>')
    .option('--json', 'print the rows of each table as JSON')
    .addHelpText('before', 'Example: studydock backup lab.backup\n')
    .action(writeBackup);

  program
    .command('restore')
    .description('bring a backup back: all of it, or with any fault none')
    .argument('<file>')
    .option('--force', 'replace the data that the database has')
    .option('--json', 'print the rows of each table as JSON')
    .addHelpText('before', 'Example: studydock restore lab.backup --data new-folder\n')
    .action(restoreBackup);
}

async function writeBackup(file: string, { json }: Flags, command: Command): Promise<void> {
  const { backUp } = await import('@/lib/server/backup/back-up');
  const settings = settingsFor(command);
  if (!settings.databaseUrl && !hasCluster(settings.dataFolder))
    say(`Nothing has been stored in ${settings.dataFolder}. If your data is elsewhere, name it with --data.`);
  const rows = await withUnmigrated(settings, (client) => backUp(client, file));
  if (json) printJson({ file, rows });
  else console.log(`Backed up ${describeRows(rows)} to ${file}.`);
}

async function restoreBackup(file: string, { force, json }: Flags, command: Command): Promise<void> {
  const [{ keepSafetyCopy }, { openBackup, restore }] = await Promise.all([
    import('@/lib/server/backup/back-up'),
    import('@/lib/server/backup/restore'),
  ]);
  const settings = settingsFor(command);
  const backup = await openBackup(file);
  const copyName = `before-restore-${new Date().toISOString().replace(/\D/g, '')}`;
  const rows = await withUnmigrated(settings, (client) =>
    restore(client, backup, { force, beforeReplacing: () => keepSafetyCopy(client, settings, copyName, say) }),
  ).finally(() => backup.close());
  const { created, release } = backup.manifest;
  if (json) printJson({ file, created, release, rows });
  else console.log(`Restored ${describeRows(rows)}, as they were at ${created.slice(0, 16).replace('T', ' ')} UTC.`);
}

/** Runs `action` on the database as it is, where other commands would bring its tables up to date first. */
async function withUnmigrated<T>(settings: Settings, action: (client: Connection) => Promise<T>): Promise<T> {
  const { reachServer, withConnection } = await import('@/lib/server/database/connect');
  const server = await reachServer(settings, say);
  onInterrupt(() => server.leave());
  try {
    return await withConnection(server.url, action);
  } finally {
    await server.leave();
  }
}

function describeRows(rows: Record<string, number>): string {
  const total = Object.values(rows).reduce((sum, count) => sum + count, 0);
  return plural(total, 'row');
}
