import { inspectFile } from '@/lib/study-doc/inspect';
import { prefillStudyDoc } from '@/lib/study-doc/prefill/prefill';
import { readStudyDoc } from '@/lib/study-doc/read-study-doc';
import { expandZip } from '@/lib/study-doc/study-folder';
import { writeStudyDoc } from '@/lib/study-doc/write-study-doc';

/** The pure steps that are too heavy for the thread that answers requests. They take and give plain data. */
const tasks = { expandZip, inspectFile, readStudyDoc, prefillStudyDoc, writeStudyDoc };

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type RunTask = <Name extends TaskName>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

/** Runs a task on this thread, as a command or a worker does. */
export const runHere: RunTask = async (name, input) =>
  (await (tasks[name] as (input: unknown) => unknown)(input)) as never;
