import { parentPort } from 'node:worker_threads';
import { loadAllTasks, runHere, type TaskName } from './tasks';

parentPort?.on('message', ({ name, input }: { name: TaskName; input: never }) => {
  runHere(name, input).then(
    (result) => parentPort?.postMessage({ result }),
    (error: unknown) => parentPort?.postMessage({ error }),
  );
});

await loadAllTasks();
