import { destination, pino } from 'pino';
import type { WorkerContext } from '../context';
import { openDatabase } from '../database/open';
import { sendMail } from '../mail';
import { loadTemplates } from '../sdrf/templates';
import type { Settings } from '../settings';
import { resumeLoads, runLoad } from '../submissions/load-job';
import { createTaskPool } from '../tasks/pool';
import { Matchers } from '../vocabulary/matchers';
import { openJobs } from './queue';

const RESUME_EVERY_MS = 3000;

export interface Runtime {
  context: WorkerContext;
  close(): Promise<void>;
}

interface RuntimeOptions {
  /** Stands in for the public address, if none is set. */
  url: string;
  runsJobs: boolean;
  notify: (message: string) => void;
}

/** What a server and a worker both run on: the database, threads for heavy tasks, the job queue and the log. */
export async function openRuntime(settings: Settings, { url, runsJobs, notify }: RuntimeOptions): Promise<Runtime> {
  const closers: (() => unknown)[] = [];
  async function close(): Promise<void> {
    for (let closer = closers.pop(); closer; closer = closers.pop()) await closer();
  }

  try {
    const log = pino({ level: settings.logLevel ?? 'info' }, destination(2));
    const templates = loadTemplates(settings.templatesFolder, notify);
    const database = await openDatabase(settings, notify);
    closers.push(() => database.close());
    const tasks = createTaskPool();
    closers.push(() => tasks.close());
    const jobs = await openJobs(database.url, log);
    closers.push(() => jobs.close().catch(() => undefined));

    const storing = { db: database.db, pool: database.pool, run: tasks.run };
    const matchers = new Matchers(storing, settings, (message) => log.warn(message));
    const context = { ...storing, matchers, log, jobs, templates, settings, url: settings.publicUrl ?? url };
    if (runsJobs) {
      await jobs.work('load', ({ id }) => runLoad(context, id));
      await jobs.work('mail', (mail) => sendMail(settings, mail));
      // If the database is away, the next round finds the same loads.
      const timer = setInterval(() => void resumeLoads(context).catch(() => undefined), RESUME_EVERY_MS);
      closers.push(() => clearInterval(timer));
    }
    return { context, close };
  } catch (error) {
    await close();
    throw error;
  }
}
