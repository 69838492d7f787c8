import { emptyDocument } from '@/lib/sheets/document';
import { STARTER_CATALOG } from '@/lib/study-doc/catalog/starter';
import { inspectFile } from '@/lib/study-doc/inspect';
import { prefillStudyDoc } from '@/lib/study-doc/prefill/prefill';
import { readStudyDoc } from '@/lib/study-doc/read-study-doc';
import { writeStudyDoc } from '@/lib/study-doc/write-study-doc';
import { records } from './tables';

/** Pre-fills and writes a Study Doc with no database, and reads the workbook back. */
export async function build(files, { catalog = STARTER_CATALOG, scanPaths = [], from = undefined, ...options } = {}) {
  const old = from && readStudyDoc({ path: 'study.xlsx', bytes: from }).document;
  const sources = files.map((file) => ({ ...inspectFile(file).summary, path: file.path }));
  const prefilled = prefillStudyDoc({ document: old ?? emptyDocument(), files: sources, scanPaths, catalog, options });
  const written = await writeStudyDoc({ ...prefilled, catalog, original: old && { bytes: from, document: old } });
  return {
    ...prefilled,
    findings: [...prefilled.findings, ...written.findings],
    bytes: written.bytes,
    sheets: records(written.bytes),
  };
}
