import { infusateName } from '@/lib/chemistry/infusate-names';
import { distinct, groupBy, sole } from '@/lib/collections';
import { compoundsIn } from '@/lib/peaks/peak-group-names';
import { scanKey } from '@/lib/peaks/scan-files';
import { emptyDocument, type Document } from '@/lib/sheets/document';
import { Draft } from '@/lib/sheets/draft';
import { baseName } from '@/lib/tables/paths';
import { compareText } from '@/lib/tables/text';
import type { Catalog } from '../catalog/catalog';
import type { AnimalValues, SampleValues, SequenceValues, StudyValues } from '../check/stored';
import { choiceName } from '../conflict-choices';
import { CompoundBook } from '../prefill/compound-book';
import { addConflictRows } from '../prefill/conflicts';
import type { Prefill } from '../prefill/context';
import { addTracerCompounds } from '../prefill/known-tracers';
import { listDescribed, listProtocols } from '../prefill/reference-lists';
import { TracerBook } from '../prefill/tracer-book';
import { studyDoc } from '../profile';
import { lcProtocolName, sequenceName } from '../run-names';
import { compounds, lcProtocols, tissues, treatments } from '../sheets/catalog';
import { animals, samples, study as studies } from '../sheets/design';
import { details, peakFiles, sequences } from '../sheets/runs';

/** All that is stored of one study, apart from its values. */
export interface StoredStudy {
  studies: StudyValues[];
  animals: AnimalValues[];
  samples: SampleValues[];
  sequences: SequenceValues[];
  files: {
    path: string;
    format: string;
    sources: { key: string; occurrence?: number }[];
    columns: { header: string; sample?: string; sequence?: string }[];
  }[];
  scans: { sample: string; sequence: string; path: string }[];
  groups: { sample: string; key: string; occurrence?: number; file: string }[];
}

const CATALOG_SHEETS = [compounds, tissues, treatments, lcProtocols].map(({ name }) => name);
const sortedBy = <T>(items: readonly T[], keyOf: (item: T) => string) =>
  items.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
const byName = <T extends { name: string }>(items: readonly T[]) => sortedBy(items, ({ name }) => name);

/** The Study Doc of a stored study, with just the catalog records that it uses. */
export function storedStudyToDocument(stored: StoredStudy, catalog: Catalog): Document {
  const draft = new Draft(studyDoc, emptyDocument());
  for (const values of byName(stored.studies)) draft.sheet(studies).add({ ...values });
  for (const { studies: names, ...values } of byName(stored.animals))
    draft.sheet(animals).add({ ...values, study: names.join(';') });
  for (const { name, date, researcher, tissue, time, animal } of byName(stored.samples))
    draft.sheet(samples).add({ name, date, researcher, tissue, time, animal });
  for (const values of sortedBy(stored.sequences, sequenceName)) draft.sheet(sequences).add({ ...values });
  listFiles(draft, stored);
  listChoices(draft, stored);

  const inUse = <T>(records: T[], nameOf: (record: T) => string, names: string[]) =>
    records.filter((record) => names.includes(nameOf(record)));
  listDescribed(
    draft,
    tissues,
    inUse(catalog.tissues, ({ name }) => name, draft.sheet(samples).texts('tissue')),
  );
  listDescribed(
    draft,
    treatments,
    inUse(catalog.treatments, ({ name }) => name, draft.sheet(animals).texts('treatment')),
  );
  listProtocols(draft, inUse(catalog.lcProtocols, lcProtocolName, draft.sheet(sequences).texts('protocol')));

  const prefill: Prefill = { draft, files: [], scanPaths: [], catalog, options: {}, prefix: '' };
  const book = new CompoundBook(prefill);
  const tracerBook = new TracerBook(prefill, book);
  for (const infusate of inUse(catalog.infusates, infusateName, draft.sheet(animals).texts('infusate')))
    tracerBook.listInfusate(infusate);
  // A compound that was left out, or lost a conflict, is still in the files, and must be known to read them.
  const measured = distinct(stored.files.flatMap(({ sources }) => sources.flatMap(({ key }) => compoundsIn(key))));
  for (const compound of byName(measured.flatMap((name) => book.find(name) ?? []))) book.list(compound);
  addTracerCompounds(book, tracerBook);
  return draft.toDocument();
}

/** The document without the sheets that only repeat the catalog. */
export function withoutCatalogSheets(document: Document): Document {
  return { ...document, sheets: document.sheets.filter(({ name }) => !CATALOG_SHEETS.includes(name)) };
}

function listFiles(draft: Draft, { files, scans, samples: own }: StoredStudy): void {
  const isOwn = new Set(own.map(({ name }) => name));
  const waiting = groupBy(
    sortedBy(scans, ({ path }) => path),
    ({ sample, sequence }) => `${sample}\n${sequence}`,
  );
  for (const { path: file, format, columns } of sortedBy(files, ({ path }) => path)) {
    const used = columns.filter(({ sample = '' }) => isOwn.has(sample));
    draft.sheet(peakFiles).add({ path: file, format, sequence: sole(used.map(({ sequence }) => sequence)) });
    for (const column of sortedBy(columns, ({ header }) => header)) {
      const { header, sample, sequence } = column;
      const candidates: StoredStudy['scans'] = waiting.get(`${sample}\n${sequence}`) ?? [];
      const scan = sole(candidates.filter(({ path }) => scanKey(baseName(path)) === scanKey(header)));
      if (scan) candidates.splice(candidates.indexOf(scan), 1);
      draft
        .sheet(details)
        .add(
          used.includes(column)
            ? { sample, header, file, sequence, scanFile: scan?.path }
            : { header, file, skip: 'skip' },
        );
    }
  }
  for (const { sample, sequence, path } of [...waiting.values()].flat())
    draft.sheet(details).add({ sample, sequence, scanFile: path });
}

/** Choices are not stored, but each shows in which file a stored peak group is from. */
function listChoices(draft: Draft, { files, groups }: StoredStudy): void {
  const offers = new Map<string, number>();
  for (const { columns, sources } of files) {
    for (const { sample } of columns)
      for (const { key } of sources) offers.set(`${key}\n${sample}`, (offers.get(`${key}\n${sample}`) ?? 0) + 1);
  }
  const contested = groups.filter(({ key, sample }) => (offers.get(`${key}\n${sample}`) ?? 0) > 1);
  const alike = groupBy(contested, ({ key, file, occurrence }) => `${key}\n${choiceName(file, occurrence)}`);
  for (const [, own] of sortedBy([...alike], ([id]) => id)) {
    const [{ key, file, occurrence }] = own;
    for (const row of addConflictRows(
      draft,
      key,
      own.map(({ sample }) => sample),
    ))
      row.fill('selected', choiceName(file, occurrence));
  }
}
