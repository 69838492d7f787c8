import type { Document } from '@/lib/sheets/document';
import type { NamedBytes } from '@/lib/sheets/open-file';
import type { Catalog } from '@/lib/study-doc/catalog/catalog';
import { storedStudyToDocument, withoutCatalogSheets, type StoredStudy } from '@/lib/study-doc/load/to-document';
import { loadCatalog } from '../catalog/load-catalog';
import type { StoringContext } from '../context';
import type { Db } from '../database/open';
import { findAnimals, findSamples, findSequences, withoutNulls } from '../study-doc/fetch-stored';
import { animalsOf } from './find-study';

const name = { select: { name: true } } as const;

export interface ExportedStudy {
  document: Document;
  catalog: Catalog;
  peakFiles: NamedBytes[];
}

/** A loaded study as a Study Doc, with the peak files that it lists. Loading them elsewhere gives the same study. */
export async function exportStudy(db: Db, studyName: string): Promise<ExportedStudy> {
  const animal = await animalsOf(db, studyName);
  const sample = { animal };
  const [catalog, studies, animals, samples, sequences, files, runs, groups] = await Promise.all([
    loadCatalog(db),
    db.study.findMany({
      where: { OR: [{ name: studyName }, { animals: { some: { animal } } }] },
      select: { name: true, description: true },
    }),
    findAnimals(db, animal),
    findSamples(db, sample),
    findSequences(db, { runs: { some: { sample } } }),
    db.storedFile.findMany({
      where: { peakColumns: { some: { sample } } },
      include: { peakColumns: { select: { header: true, sample: name, sequence: name } } },
      orderBy: { id: 'asc' },
    }),
    db.msRun.findMany({
      where: { sample, scanFileId: { not: null } },
      select: { sample: name, sequence: name, scanFile: { select: { path: true } } },
    }),
    db.$queryRaw<{ sample: string; key: string; occurrence: number | null; fileId: number }[]>`
      SELECT s.name AS sample, g.key, p.occurrence, p.file_id AS "fileId"
      FROM peak_group g JOIN peak p ON p.id = g.peak_id JOIN sample s ON s.id = g.sample_id JOIN study_animal a ON a.animal_id = s.animal_id
      WHERE a.study_id = ${animal.studies?.some.studyId}`,
  ]);

  // Loads from different folders may have given two files one path.
  const paths = new Map(
    files.map(({ id, path, sha1 }, at) => [
      id,
      files.findIndex((other) => other.path === path) < at ? `${sha1.slice(0, 8)}/${path}` : path,
    ]),
  );
  const stored: StoredStudy = {
    studies: studies.map(withoutNulls),
    animals,
    samples,
    sequences,
    files: files.map(({ id, format, sources, peakColumns }) => ({
      path: paths.get(id) ?? '',
      format,
      sources: sources as StoredStudy['files'][number]['sources'],
      columns: peakColumns.map((column) => ({
        header: column.header,
        sample: column.sample?.name,
        sequence: column.sequence?.name,
      })),
    })),
    scans: runs.map((run) => ({
      sample: run.sample.name,
      sequence: run.sequence.name,
      path: run.scanFile?.path ?? '',
    })),
    groups: groups.map(({ fileId, ...group }) => ({ ...withoutNulls(group), file: paths.get(fileId) ?? '' })),
  };
  return {
    document: storedStudyToDocument(stored, catalog),
    catalog,
    peakFiles: files.map(({ id, content }) => ({ path: paths.get(id) ?? '', bytes: content ?? new Uint8Array() })),
  };
}

export async function exportStudyWorkbook(
  { db, run }: StoringContext,
  studyName: string,
  { withCatalog = true } = {},
): Promise<{ workbook: Uint8Array; peakFiles: NamedBytes[] }> {
  const { document, catalog, peakFiles } = await exportStudy(db, studyName);
  const { bytes } = await run('writeStudyDoc', {
    document: withCatalog ? document : withoutCatalogSheets(document),
    catalog,
  });
  return { workbook: bytes, peakFiles };
}
