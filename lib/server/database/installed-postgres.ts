import fs from 'node:fs';
import path from 'node:path';
import { AppError } from '../errors';
import { runAsDatabaseUser } from './system-user';

/** A cluster's files open only under the major version that made them. */
const MAJOR = 17;
/** Debian keeps the server's programs off PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR}/bin`;

/** The programs of a PostgreSQL on this computer that can run our cluster. Undefined if the bundled copy must do. */
export function installedPostgres(): string | undefined {
  const { STUDYDOCK_POSTGRES: chosen, PATH = '' } = process.env;
  if (chosen === 'bundled') return undefined;
  if (!chosen)
    return [...PATH.split(path.delimiter), DEBIAN_FOLDER].find((folder) => path.isAbsolute(folder) && !faultOf(folder));

  const folder = path.resolve(chosen);
  const fault = faultOf(folder);
  if (fault) throw new AppError('environment', `Cannot use STUDYDOCK_POSTGRES, ${folder}: ${fault}.`);
  return folder;
}

function faultOf(folder: string): string | undefined {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const missing = ['postgres', 'initdb', 'pg_ctl'].find((name) => !fs.existsSync(path.join(folder, name + suffix)));
  if (missing) return `it has no ${missing}. Name the bin folder of a PostgreSQL ${MAJOR}`;
  const { status, stdout } = runAsDatabaseUser(path.join(folder, 'postgres'), ['--version']);
  if (status !== 0) return "the database's user cannot run its programs";
  const major = /\d+/.exec(stdout)?.[0];
  return Number(major) === MAJOR ? undefined : `it is PostgreSQL ${major}, and the data folder needs ${MAJOR}`;
}
