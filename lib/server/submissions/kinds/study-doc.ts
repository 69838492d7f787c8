import { recordsOf } from '@/lib/book/edits';
import { quote } from '@/lib/sheets/wording';
import { formulasAgree } from '@/lib/study-doc/catalog/compound-index';
import { entriesOf, isCatalogKind } from '@/lib/study-doc/catalog/entries';
import { study } from '@/lib/study-doc/sheets/design';
import { editEntry, mergeEntry } from '@/lib/submissions/catalog-changes';
import { recordAlias } from '../../catalog/aliases';
import { loadCatalog } from '../../catalog/load-catalog';
import type { WorkerContext } from '../../context';
import { AppError } from '../../errors';
import { loadReadStudy } from '../../studies/load';
import { fetchStored } from '../../study-doc/fetch-stored';
import { today } from '../../study-doc/validate';
import { fileContent, readPeakFiles } from '../peak-files';
import type { Decisions, KindService, Opened } from './kind';
import { readStudyUpload } from './study-doc-upload';

async function inputOf(context: WorkerContext, { row, document }: Opened) {
  const peakFiles = await readPeakFiles(context, row.id);
  return { document, peakFiles, tablePaths: peakFiles.map(({ path }) => path), scanFiles: [] };
}

async function review(context: WorkerContext, opened: Opened) {
  const input = await inputOf(context, opened);
  const {
    findings,
    plan,
    newEntries = [],
  } = await context.run('runCheck', {
    ...input,
    stored: await fetchStored(context.db, input),
    purpose: 'load',
    update: opened.row.isUpdate,
    today: today(),
    listNew: true,
  });
  return { findings, novelties: newEntries, counts: plan?.counts };
}

export const studyDocService: KindService = {
  basis: () => Promise.resolve({ kind: 'study-doc' }),
  read: readStudyUpload,
  title: (view) =>
    recordsOf(view, study)
      .find(({ text }) => text('name'))
      ?.text('name'),
  review,

  async facts(context, opened) {
    const stored = await fetchStored(context.db, await inputOf(context, opened));
    return { kind: 'study-doc', stored, today: today(), update: opened.row.isUpdate };
  },

  async decide(context, opened, { kind, name, fields, into }) {
    const entry = (await review(context, opened)).novelties.find((each) => each.kind === kind && each.name === name);
    if (!entry || !isCatalogKind(kind)) throw new AppError('not-found', `${quote(name)} is not new to the catalog.`);
    if (into === undefined) return fields ? editEntry(opened.view, kind, name, fields) : [];
    const target = entriesOf(await loadCatalog(context.db), kind).find((each) => each.name === into);
    if (!target) throw new AppError('bad-input', `The catalog has no ${quote(into)} among its ${kind}.`);
    if (!formulasAgree(entry.fields.formula, target.fields.formula))
      throw new AppError(
        'bad-input',
        `${quote(name)} is ${entry.fields.formula} and ${quote(into)} is ${target.fields.formula}, so they are not one compound.`,
      );
    return mergeEntry(opened.view, kind, name, target);
  },

  async load(context, opened, { onProgress, beforeCommit }) {
    const { row } = opened;
    onProgress({ stage: 'Reading the peak files' });
    const input = await inputOf(context, opened);
    const contents = new Map<string, Uint8Array>();
    for (const { path, sha1 } of input.peakFiles) contents.set(sha1, await fileContent(context, row.id, path));
    const report = await loadReadStudy(
      context,
      { input, contents, paths: [], scans: [], findings: [] },
      {
        update: row.isUpdate,
        onProgress,
        async beforeCommit(client, { created, studies: names }) {
          for (const decision of Object.values(row.decisions as Decisions))
            if (decision?.into && decision.kind !== 'compounds')
              await recordAlias(client, decision.kind, decision.name, decision.into);
          const { rows } = await client.query<{ id: number; name: string }>(
            'SELECT id, name FROM study WHERE name = ANY($1) ORDER BY name',
            [names],
          );
          await beforeCommit(client, {
            created,
            studies: rows.map(({ id, name }) => ({ name, path: `/studies/${id}` })),
          });
        },
      },
    );
    if (!report.loaded) throw new AppError('bad-input', 'It has errors.', report.findings);
  },
};
