import { distinct, groupBy } from '@/lib/collections';
import { headerFor, headersOf, toSdrf, type ExportOptions, type ExportSource } from '@/lib/sdrf/export/export';
import { fromSampleSheet } from '@/lib/sdrf/export/from-samples';
import { fromStudy } from '@/lib/sdrf/export/from-study';
import { propertyOf } from '@/lib/sdrf/headers';
import { BUILT_IN_TEMPLATES } from '@/lib/sdrf/templates/built-in';
import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { listWords, quote } from '@/lib/sheets/wording';
import { compareText } from '@/lib/tables/text';
import type { VocabularyContext } from '../context';
import { AppError } from '../errors';
import { findStudy as findSampleStudy } from '../sample-sheet/studies';
import { packageVersion } from '../settings';
import { animalsOf } from '../studies/find-study';
import { requireTemplates } from './templates';

/** A catalog's tissue for blood names its site too, and does not tell serum from plasma. */
const asWords = (tissue: string) => (/^serum_plasma/i.test(tissue) ? 'blood serum' : tissue.replaceAll('_', ' '));

/** The terms that the matcher accepts, by text. */
async function sureTerms(
  { matchers }: VocabularyContext,
  header: string,
  texts: string[],
  read = (text: string) => text,
) {
  const matcher = await matchers.of(header);
  return new Map(
    distinct(texts).flatMap((text) => {
      const { decision, suggestions } = matcher.match(read(text), 1);
      return decision === 'accept'
        ? suggestions.map(({ name, code }) => [text, { name, accession: code }] as const)
        : [];
    }),
  );
}

async function readLoadedStudy(context: VocabularyContext, name: string): Promise<ExportSource> {
  const { db } = context;
  const sample = { animal: await animalsOf(db, name) };
  const [runs, unrun] = await Promise.all([
    db.msRun.findMany({
      where: { sample },
      include: {
        sample: { include: { tissue: true, animal: { include: { infusate: true, treatment: true } } } },
        sequence: { include: { protocol: true } },
        scanFile: { select: { path: true } },
      },
      orderBy: { id: 'asc' },
    }),
    db.sample.findMany({ where: { ...sample, runs: { none: {} } }, orderBy: { name: 'asc' } }),
  ]);
  const uses = await db.$queryRaw<{ runId: number; path: string }[]>`
    SELECT run_id AS "runId", path FROM stored_file f JOIN (
      SELECT DISTINCT g.run_id, p.file_id FROM peak_group g JOIN peak p ON p.id = g.peak_id
      WHERE g.sample_id = ANY(${runs.map(({ sampleId }) => sampleId)}::int[])) used ON f.id = used.file_id`;
  const usesByRun = groupBy(uses, ({ runId }) => runId);
  const peakFilesOf = (id: number) => (usesByRun.get(id) ?? []).map(({ path }) => path).sort(compareText);
  return fromStudy({
    runs: runs
      .map((run) => ({ ...run, peakFiles: peakFilesOf(run.id) }))
      .sort((a, b) => compareText(a.sample.name, b.sample.name)),
    samplesWithoutRun: unrun.map((each) => each.name),
    tissues: await sureTerms(
      context,
      'organ',
      runs.map((run) => run.sample.tissue.name),
      asWords,
    ),
    instruments: await sureTerms(
      context,
      'instrument',
      runs.map((run) => run.sequence.instrument),
    ),
  });
}

async function readStudy(context: VocabularyContext, study: string): Promise<ExportSource> {
  const isLoaded = (await context.db.study.count({ where: { name: study } })) > 0;
  const samples = isLoaded ? undefined : await findSampleStudy(context, study);
  return samples ? fromSampleSheet(samples) : readLoadedStudy(context, study);
}

/**
 * A loaded study, by its name, or a sample sheet's study, by its id, as a stamped SDRF.
 * The findings say what was assumed, what has no column and what is still missing.
 */
export async function exportSdrf(
  context: VocabularyContext,
  study: string,
  { templates = BUILT_IN_TEMPLATES, version = packageVersion(), ...options }: Partial<ExportOptions> = {},
): Promise<{ document: Document; findings: Finding[] }> {
  requireTemplates(templates, options.templateNames);
  const source = await readStudy(context, study);
  if (source.rows.length === 0)
    throw new AppError('bad-input', `No sample of ${quote(study)} has been run, so its SDRF would have no rows.`);
  const headers = headersOf(source);
  const unknown = options.factors?.find(
    (factor) => !headerFor(factor, headers) && !Object.hasOwn(options.values ?? {}, factor),
  );
  if (unknown !== undefined) {
    const properties = listWords(
      headers.flatMap((header) => propertyOf(header) ?? []),
      { joiner: 'or', most: 30 },
    );
    throw new AppError('bad-request', `The study has no ${quote(unknown)} to compare. Choose from ${properties}.`);
  }
  return toSdrf(source, { ...options, templates, version });
}
