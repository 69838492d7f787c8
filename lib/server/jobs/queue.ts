import PgBoss from 'pg-boss';
import type { Logger } from 'pino';
import type { Mail } from '../mail';

interface JobData {
  load: { id: string };
  mail: Mail;
}
type JobName = keyof JobData;

const RETRIES: Record<JobName, PgBoss.RetryOptions & PgBoss.ExpirationOptions> = {
  // A load that was cut off is found by its submission's status, and sent again.
  load: { retryLimit: 0, expireInHours: 12 },
  mail: { retryLimit: 6, retryDelay: 30, retryBackoff: true, expireInMinutes: 2 },
};
const POLL_SECONDS = 1;
const STOP_MS = 5000;

export interface Jobs {
  /** Of jobs with one `key`, only one waits at a time. */
  send<Name extends JobName>(name: Name, data: JobData[Name], key?: string): Promise<void>;
  work<Name extends JobName>(name: Name, handle: (data: JobData[Name]) => Promise<unknown>): Promise<void>;
  close(): Promise<void>;
}

export async function openJobs(connectionString: string, log: Logger): Promise<Jobs> {
  const boss = new PgBoss({ connectionString, max: 2, schedule: false });
  boss.on('error', (error) => log.warn({ cause: error.message }, 'the job queue was not reached'));
  await boss.start();
  await boss.createQueue('load', { name: 'load', policy: 'short' });
  await boss.createQueue('mail');
  const workers = new Map<JobName, string>();

  return {
    async send(name, data, singletonKey) {
      await boss.send(name, data, { ...RETRIES[name], singletonKey });
      const worker = workers.get(name);
      if (worker) boss.notifyWorker(worker);
    },
    async work(name, handle) {
      const worker = await boss.work<JobData[typeof name]>(
        name,
        { pollingIntervalSeconds: POLL_SECONDS },
        async (batch) => {
          for (const { data } of batch) {
            await handle(data).catch((error: unknown) => {
              log.warn({ err: error, job: name }, 'a job failed');
              throw error;
            });
          }
          // Another may be waiting.
          boss.notifyWorker(worker);
        },
      );
      workers.set(name, worker);
    },
    close: () => boss.stop({ timeout: STOP_MS }),
  };
}
