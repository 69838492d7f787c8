import type pg from 'pg';
import type { Logger } from 'pino';
import type { Db } from './database/open';
import type { RunTask } from './tasks/tasks';
import type { Matchers } from './vocabulary/matchers';

/** What a service needs. A command that only reads has no `db` while nothing has ever been stored. */
export interface Context {
  db?: Db;
  run: RunTask;
}

export interface StoringContext extends Context {
  db: Db;
  pool: pg.Pool;
}

export interface VocabularyContext extends StoringContext {
  matchers: Matchers;
}

export interface ServerContext extends VocabularyContext {
  log: Logger;
  version: string;
}

// Next gives the routes their own copy of each module, so only a global reaches them.
const holder = globalThis as { studydock?: ServerContext };

export function setServerContext(context: ServerContext): void {
  holder.studydock = context;
}

export function serverContext(): ServerContext {
  if (!holder.studydock) throw new Error('Start StudyDock with "npm start" or "npm run dev", not with next itself.');
  return holder.studydock;
}
