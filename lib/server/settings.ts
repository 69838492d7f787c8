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
  /** A folder of SDRF templates, read in place of the built-in ones. */
  templatesFolder?: string;
  /** The origin at which people reach the server. */
  publicUrl?: string;
  /** A proxy in front says in X-Forwarded-For who the client is. */
  trustProxy?: boolean;
  smtpUrl?: string;
  mailFrom?: string;
  logLevel?: string;
}

/** Each mistake is named, all at once. */
export function readSettings({ data }: { data?: string } = {}): Settings {
  const mistakes: string[] = [];
  function read(name: string, pattern = /^/, expected = ''): string | undefined {
    const value = process.env[name] || undefined;
    if (value !== undefined && !pattern.test(value)) mistakes.push(`${name} must ${expected}.`);
    return value;
  }
  const settings: Settings = {
    dataFolder: path.resolve(data || read('STUDYDOCK_DATA') || usualDataFolder()),
    databaseUrl: read('DATABASE_URL', /^postgres(ql)?:\/\//, 'look like postgresql://user:password@host:5432/database'),
    archiveFolder: read('STUDYDOCK_ARCHIVE'),
    search: read('STUDYDOCK_SEARCH', /^(inverted|hnsw)$/, 'be inverted or hnsw') === 'hnsw' ? 'hnsw' : 'inverted',
    templatesFolder: read('STUDYDOCK_TEMPLATES'),
    publicUrl: read(
      'STUDYDOCK_URL',
      /^https?:\/\/([\w.-]+|\[[\da-f:]+\])(:\d{1,5})?\/?$/i,
      'look like https://studydock.example.org, with no path',
    )?.replace(/\/$/, ''),
    trustProxy: read('STUDYDOCK_TRUST_PROXY', /^[01]$/, 'be 1 or 0') === '1',
    smtpUrl: read('STUDYDOCK_SMTP', /^smtps?:\/\/./, 'look like smtps://user:password@mail.example.org'),
    mailFrom: read('STUDYDOCK_MAIL_FROM', /\S@\S/, 'be an email address'),
    logLevel: read('STUDYDOCK_LOG', /^(debug|info|warn|error)$/, 'be debug, info, warn or error'),
  };
  if (settings.smtpUrl && !settings.mailFrom)
    mistakes.push('STUDYDOCK_SMTP needs STUDYDOCK_MAIL_FROM, the address that mail comes from.');
  if (settings.smtpUrl && !settings.publicUrl)
    mistakes.push('STUDYDOCK_SMTP needs STUDYDOCK_URL, for the links in mail.');
  if (mistakes.length > 0) throw new AppError('environment', mistakes.join('\n'));
  return settings;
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
