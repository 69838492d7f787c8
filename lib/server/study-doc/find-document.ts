import { emptyDocument, type Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { findLayout } from '@/lib/sheets/layout';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { noStudyDoc, severalStudyDocs } from '@/lib/study-doc/check/findings/records';
import { notAStudyDoc } from '@/lib/study-doc/prefill/findings';
import { studyDoc } from '@/lib/study-doc/profile';
import { defaults } from '@/lib/study-doc/sheets/defaults';
import { baseName } from '@/lib/tables/paths';
import type { Context } from '../context';
import { AppError } from '../errors';
import type { SourceTable, StudySource } from './source';

export interface FoundDocument {
  document: Document;
  /** The files that it was read from. The first is the main one. */
  paths: string[];
  /** If the main one is a workbook. */
  original?: { bytes: Uint8Array; document: Document };
  findings: Finding[];
}

type Candidate = NamedBytes & { document?: Document; isWorkbook: boolean; findings: Finding[]; sheets: string[] };

/** The Study Doc among a study's files: one workbook, or a file for each sheet. Either may have a file of defaults. */
export async function findDocument(
  { run }: Context,
  source: StudySource,
  defaultsFile?: NamedBytes,
): Promise<FoundDocument> {
  async function examine(table: Pick<SourceTable, 'path' | 'read'>): Promise<Candidate> {
    const file = { path: table.path, bytes: await table.read() };
    const read = await run('readStudyDoc', file);
    const sheets = studyDoc.sheets
      .filter((spec) => read.document && findLayout(spec, read.document))
      .map(({ name }) => name);
    return { ...file, ...read, sheets };
  }

  const { tables, scans } = source.document ? { tables: [], scans: [] } : source.list();
  const named = source.document ?? tables.find(({ path }) => path.toLowerCase() === 'study.xlsx');
  const candidates: Candidate[] = [];
  for (const table of named ? [named, ...tables.filter(({ path }) => /^defaults\./i.test(path))] : tables)
    candidates.push(await examine(table));
  const given =
    defaultsFile &&
    (await examine({ path: baseName(defaultsFile.path), read: () => Promise.resolve(defaultsFile.bytes) }));
  const unreadable = [named && candidates[0], given].find((candidate) => candidate && !candidate.document);
  if (unreadable) throw new AppError('bad-input', 'The Study Doc cannot be read.', unreadable.findings);

  const readable = candidates.filter(({ document }) => document);
  const isDefaults = ({ sheets }: Candidate) => sheets.join() === defaults.name;
  const workbooks = readable.filter(({ sheets }) => sheets.length > 1);
  const parts = workbooks.length > 0 ? workbooks : readable.filter((candidate) => !isDefaults(candidate));
  const rivals = parts.filter(
    (part) => workbooks.length > 1 || parts.some((other) => other !== part && other.sheets[0] === part.sheets[0]),
  );
  if (rivals.length > 0)
    throw new AppError('bad-input', 'It is not clear which file is the Study Doc.', [
      severalStudyDocs(
        {},
        rivals.map(({ path }) => path),
      ),
    ]);

  const extra = given ?? readable.find(isDefaults);
  if (parts.length === 0 && !extra && scans.length === 0) {
    const refusals = candidates.flatMap(({ findings }) => findings.filter(({ code }) => code !== notAStudyDoc.code));
    throw new AppError('bad-input', 'There is no Study Doc to check.', [...refusals, noStudyDoc({})]);
  }
  return merge(parts, extra);
}

function merge(parts: Candidate[], extra: Candidate | undefined): FoundDocument {
  const [main, ...others] = parts;
  const own = main?.document ?? emptyDocument();
  const sheetsOf = ({ document, path }: Candidate) =>
    (document?.sheets ?? []).map((sheet) => ({ ...sheet, file: path }));
  const sheets = [...own.sheets, ...others.flatMap(sheetsOf)];
  const extraSheet = extra?.document && findLayout(defaults, extra.document)?.sheet;
  // It takes the place of the workbook's own Defaults sheet.
  if (extraSheet) sheets.push({ ...extraSheet, name: 'Defaults File', standsFor: defaults.name, file: extra.path });

  const all = [...parts, ...(extra ? [extra] : [])];
  return {
    document: { ...own, sheets },
    paths: all.map(({ path }) => path),
    original: main?.isWorkbook ? { bytes: main.bytes, document: own } : undefined,
    findings: all.flatMap(({ findings }) => findings),
  };
}
