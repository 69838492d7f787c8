/**
 * The pure steps that are too heavy for the thread that answers requests. They take and give plain data.
 * Each is imported on first use, so that a command pays only for the libraries that it needs.
 */
const tasks = {
  checkSdrf: async () => (await import('@/lib/sdrf/check/check')).checkSdrfTask,
  draftSdrf: async () => (await import('@/lib/sdrf/paper/draft')).draftSdrf,
  expandZip: async () => (await import('@/lib/study-doc/study-folder')).expandZip,
  indexPages: async () => (await import('@/lib/matching/index/from-lines')).indexPages,
  mergeDocument: async () => (await import('@/lib/submissions/merge-document')).mergeDocument,
  openAsShown: async () => (await import('@/lib/sheets/open-file')).openAsShown,
  inspectFile: async () => (await import('@/lib/study-doc/inspect')).inspectFile,
  prefillStudyDoc: async () => (await import('@/lib/study-doc/prefill/prefill')).prefillStudyDoc,
  readPaper: async () => (await import('@/lib/sdrf/paper/read-paper')).readPaper,
  readPeakFile: async () => (await import('@/lib/peaks/read-peak-file')).readPeakFile,
  readSdrf: async () => (await import('@/lib/sdrf/read')).readSdrf,
  readStamp: async () => (await import('@/lib/submissions/stamp')).readStamp,
  readStudyDoc: async () => (await import('@/lib/study-doc/read-study-doc')).readStudyDoc,
  runCheck: async () => (await import('@/lib/study-doc/check/run-check')).runCheck,
  upgradeLayout: async () => (await import('@/lib/study-doc/check/run-check')).upgradeLayout,
  writeBook: async () => (await import('@/lib/submissions/write-book')).writeBook,
  writeSampleForm: async () => (await import('@/lib/sample-sheet/workbooks')).writeSampleForm,
  writeStandardised: async () => (await import('@/lib/sample-sheet/workbooks')).writeStandardised,
  writeStudyDoc: async () => (await import('@/lib/study-doc/write-study-doc')).writeStudyDoc,
};

export type TaskName = keyof typeof tasks;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
export type RunTask = <Name extends TaskName>(
  name: Name,
  input: Parameters<Task<Name>>[0],
) => Promise<Awaited<ReturnType<Task<Name>>>>;

/** Runs a task on this thread, as a command or a worker does. */
export const runHere: RunTask = async (name, input) => {
  const task = (await tasks[name]()) as (input: unknown) => unknown;
  return (await task(input)) as never;
};

export function loadAllTasks(): Promise<unknown> {
  return Promise.all(Object.values(tasks).map((load) => load()));
}
