import type { CheckReport } from '@/lib/study-doc/check/check-report';
import { overlay } from '@/lib/study-doc/catalog/overlay';
import type { Context } from '../context';
import { fetchStored } from './fetch-stored';
import { readStudy, withFileNames, type ReadOptions } from './read-study';
import type { StudySource } from './source';

export interface ValidateOptions extends ReadOptions {
  /** Also write the user's document with its findings marked. */
  annotate?: boolean;
  /** Judge it as an update, in which a changed value is no error. */
  update?: boolean;
}

/** The latest date anywhere on Earth, so that nobody's today is in the future. */
export function today(): string {
  return new Date(Date.now() + 14 * 3_600_000).toISOString().slice(0, 10);
}

/** Checks a Study Doc, its peak files and their fit with the database. Stores nothing. */
export async function validateStudyDoc(
  context: Context,
  source: StudySource,
  options: ValidateOptions = {},
): Promise<{ report: CheckReport; annotated?: Uint8Array }> {
  const read = await readStudy(context, source, options);
  options.onProgress?.({ stage: 'Checking' });
  const stored = await fetchStored(context.db, read.input);
  const checked = await context.run('runCheck', {
    ...read.input,
    stored,
    purpose: 'check',
    update: options.update,
    today: today(),
    repair: options.annotate,
  });
  const findings = [...read.findings, ...checked.findings];

  let annotated: Uint8Array | undefined;
  if (checked.repaired) {
    options.onProgress?.({ stage: 'Marking the findings in your workbook' });
    const { document, findings: repairs } = checked.repaired;
    const content = {
      document,
      findings: [...findings, ...repairs],
      catalog: overlay(stored.starter, stored.catalog),
      original: read.original,
    };
    const written = await context.run('writeStudyDoc', content);
    annotated = written.bytes;
    findings.push(...written.findings);
  }
  return {
    report: { document: read.paths[0], checked: checked.size, findings: withFileNames(read, findings) },
    annotated,
  };
}
