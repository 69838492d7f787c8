import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';

const NOBODY = 65534;

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. Undefined for everyone else. */
export const standIn = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

/** For what `nobody` cannot reach where it is, such as under root's home. */
export const SHARED_FOLDER = '/var/lib/studydock';

export function runAsDatabaseUser(
  program: string,
  args: string[],
  output: 'pipe' | 'ignore' = 'pipe',
): SpawnSyncReturns<string> {
  // Settings meant for another server must not reach ours.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C' } as unknown as NodeJS.ProcessEnv;
  return spawnSync(program, args, {
    ...standIn,
    ...(standIn && { cwd: '/' }),
    env,
    encoding: 'utf8',
    stdio: ['ignore', output, output],
    windowsHide: true,
  });
}

export function databaseUserCanEnter(path: string): boolean {
  return !standIn || runAsDatabaseUser('test', ['-x', path]).status === 0;
}

export function giveToDatabaseUser(path: string): void {
  if (standIn) fs.chownSync(path, standIn.uid, standIn.gid);
}

export function makeSharedFolder(): void {
  if (fs.mkdirSync(SHARED_FOLDER, { recursive: true })) fs.chmodSync(SHARED_FOLDER, 0o755);
}
