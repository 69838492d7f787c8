import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { AppError } from './errors';

export interface Settings {
  dataFolder: string;
  /** An outside PostgreSQL. Without one, the embedded server runs from the data folder. */
  databaseUrl?: string;
  /** Where a load copies mzXML files. Without it, only what they say is kept. */
  archiveFolder?: string;
  /** How the matcher finds candidates. The inverted index is quicker and exact. */
  search?: 'inverted' | 'hnsw';
}

export function readSettings({ data }: { data?: string } = {}): Settings {
  const databaseUrl = process.env.DATABASE_URL || undefined;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new AppError('environment', 'DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  const search = process.env.STUDYDOCK_SEARCH || 'inverted';
  if (search !== 'inverted' && search !== 'hnsw')
    throw new AppError('environment', 'STUDYDOCK_SEARCH must be inverted or hnsw.');
  return {
    search,
    dataFolder: path.resolve(data || process.env.STUDYDOCK_DATA || usualDataFolder()),
    databaseUrl,
    archiveFolder: process.env.STUDYDOCK_ARCHIVE || undefined,
  };
}

function usualDataFolder(): string {
  const home = os.homedir();
  if (process.platform === 'win32')
    return path.join(process.env.LOCALAPPDATA || path.join(home, 'AppData', 'Local'), 'StudyDock');
  if (process.platform === 'darwin') return path.join(home, 'Library', 'Application Support', 'StudyDock');
  return path.join(process.env.XDG_DATA_HOME || path.join(home, '.local', 'share'), 'studydock');
}

/** Where StudyDock itself is installed. The working folder is the user's. */
export function packageRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, 'prisma', 'migrations')) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return folder;
}

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(path.join(packageRoot(), 'package.json'), 'utf8')) as { version: string }).version;
}
