import type pg from 'pg';
import { hasErrors } from '@/lib/sheets/finding';
import type { CheckReport } from '@/lib/study-doc/check/check-report';
import type { LoadCounts } from '@/lib/study-doc/load/plan';
import type { Context, StoringContext } from '../context';
import { withWriteLock } from '../database/write-lock';
import { fetchStored } from '../study-doc/fetch-stored';
import { readStudy, withFileNames, type ReadOptions, type ReadStudy } from '../study-doc/read-study';
import type { StudySource } from '../study-doc/source';
import { today } from '../study-doc/validate';
import { archiveScans } from './archive';
import { writeFiles, writePeaks } from './write-peaks';
import { writeCatalog, writeSubjects } from './write-records';

export interface LoadOptions extends ReadOptions {
  /** A value that differs from the stored one replaces it. */
  update?: boolean;
  /** Where mzXML files are copied to. */
  archiveFolder?: string;
  /** Runs in the load's transaction, once all is written. */
  beforeCommit?: (client: pg.ClientBase, report: LoadReport) => Promise<void>;
}

export interface LoadReport extends CheckReport, LoadCounts {
  loaded: boolean;
  /** The studies that its animals belong to. */
  studies: string[];
}

async function check(context: Context, read: ReadStudy, { update, onProgress }: LoadOptions) {
  onProgress?.({ stage: 'Checking' });
  const stored = await fetchStored(context.db, read.input);
  const checked = await context.run('runCheck', { ...read.input, stored, purpose: 'load', update, today: today() });
  const findings = withFileNames(read, [...read.findings, ...checked.findings]);
  const plan = hasErrors(findings) ? undefined : checked.plan;
  const counts = plan?.counts ?? { created: {}, updated: {}, deleted: {}, existing: {} };
  const report: LoadReport = {
    loaded: false,
    document: read.paths[0],
    checked: checked.size,
    studies: plan?.studyNames ?? [],
    ...counts,
    findings,
  };
  return { plan, report };
}

/** What a load would do, without doing it. */
export async function rehearseLoad(
  context: Context,
  source: StudySource,
  options: LoadOptions = {},
): Promise<LoadReport> {
  return (await check(context, await readStudy(context, source, options), options)).report;
}

/** Checks a study and stores it in one transaction: all of it, or with any error none. */
export async function loadStudy(
  context: StoringContext,
  source: StudySource,
  options: LoadOptions = {},
): Promise<LoadReport> {
  return loadReadStudy(context, await readStudy(context, source, options), options);
}

export function loadReadStudy(context: StoringContext, read: ReadStudy, options: LoadOptions): Promise<LoadReport> {
  return withWriteLock(context.pool, async (client) => {
    const { plan, report } = await check(context, read, options);
    if (!plan) return report;
    options.onProgress?.({ stage: 'Storing' });
    await writeCatalog(client, plan);
    await writeSubjects(client, plan);
    await writeFiles(client, plan, read.contents);
    await writePeaks(client, plan);
    await options.beforeCommit?.(client, report);
    if (options.archiveFolder) await archiveScans(options.archiveFolder, read);
    return { ...report, loaded: true };
  });
}
