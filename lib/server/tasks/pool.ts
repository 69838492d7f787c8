import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { AppError, errorCode } from '../errors';
import { packageRoot } from '../settings';
import type { RunTask } from './tasks';

const DEFAULTS = { threads: Math.min(4, Math.max(2, os.availableParallelism())), memoryMb: 2048, timeoutMs: 120_000 };

export interface TaskPool {
  run: RunTask;
  close(): Promise<void>;
}

/** Runs tasks on worker threads. One that takes too long or too much memory loses its thread, and nothing else. */
export function createTaskPool(options: Partial<typeof DEFAULTS> = {}): TaskPool {
  const { threads, memoryMb, timeoutMs } = { ...DEFAULTS, ...options };
  const all = new Set<Worker>();
  const idle: Worker[] = [];
  const waiting: ((worker: Worker) => void)[] = [];

  function spawn(): Worker {
    const worker = new Worker(path.join(packageRoot(), 'dist', 'worker.mjs'), {
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    });
    all.add(worker);
    return worker;
  }

  function release(worker: Worker): void {
    const next = waiting.shift();
    if (next) next(worker);
    else idle.push(worker);
  }

  const run: RunTask = async (name, input) => {
    const worker =
      idle.pop() ?? (all.size < threads ? spawn() : await new Promise<Worker>((resolve) => waiting.push(resolve)));
    let reply: { result: never; error?: Error };
    try {
      worker.postMessage({ name, input });
      [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(timeoutMs) })) as [typeof reply];
    } catch (error) {
      all.delete(worker);
      void worker.terminate();
      if (waiting.length > 0) release(spawn());
      if (errorCode(error) !== 'ABORT_ERR' && errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new AppError(
        'too-large',
        'This takes more time or memory than one request may have. Split it into smaller files.',
      );
    }
    release(worker);
    if (reply.error) throw reply.error;
    return reply.result;
  };

  // Loading the libraries takes a moment, which the first user should not wait for.
  idle.push(spawn());
  return { run, close: async () => void (await Promise.all([...all].map((worker) => worker.terminate()))) };
}
