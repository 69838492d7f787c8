import { formatIsotopeLabel, type Element, type Isotopologue } from '@/lib/chemistry/isotopes';
import { groupBy } from '@/lib/collections';
import { enrichmentFraction, totalOf } from '@/lib/peaks/enrichment';
import { valueFor, type PeakFormat } from '@/lib/peaks/peak-file';
import type { ScanInfo } from '@/lib/peaks/read-scan-file';
import { readColumns, readDetails } from '../check/model/columns';
import type { Measurement } from '../check/model/measurements';
import { readPeakGroups } from '../check/model/peak-groups';
import { matchScans } from '../check/model/scans';
import { findStaleGroups } from '../check/model/stale-groups';
import type { RunValues } from '../check/stored';
import type { Study } from '../check/study';

export interface PlannedGroup {
  sample: string;
  sequence: string;
  fileSha1: string;
  name: string;
  key: string;
  occurrence?: number;
  formula: string;
  compounds: string[];
  total: number;
  enrichments: { element: Element; fraction?: number }[];
  labels: string[];
  /** For each label in turn: corrected, raw, m/z and retention time, with NaN for none. Flat, as there may be millions. */
  numbers: number[];
}

export interface PlannedRun extends RunValues {
  scan?: ScanInfo & { sha1: string };
}

export interface FilePlan {
  peakFiles: { path: string; sha1: string; format: PeakFormat; sources: { key: string; occurrence?: number }[] }[];
  scanFiles: (ScanInfo & { path: string; sha1: string })[];
  /** Older versions of peak files, which are no longer the source of these samples' peaks. */
  retiredColumns: { fileSha1: string; sample: string }[];
  columns: { fileSha1: string; header: string; sample?: string; sequence?: string }[];
}

export function toPlannedGroup({
  known,
  column: { index, sequence = '' },
  sample,
  elements,
  rows,
}: Measurement): PlannedGroup {
  const { file, name, key, occurrence, formula, compounds, atoms } = known;
  const measured = rows.flatMap((row) => {
    const corrected = valueFor(row.corrected, index);
    return corrected === null ? [] : { row, label: row.label, corrected };
  });
  return {
    ...{ sample, sequence, fileSha1: file.content?.sha1 ?? '', name, key, occurrence, formula, compounds },
    total: totalOf(measured),
    enrichments: elements.map((element) => ({
      element,
      fraction: enrichmentFraction(measured, element, atoms.get(element) ?? 0).value,
    })),
    labels: measured.map(({ label }) => labelText(label)),
    numbers: measured.flatMap(({ row }) =>
      [row.corrected, row.raw, row.medMz, row.medRt].map((values) => valueFor(values, index) ?? NaN),
    ),
  };
}

/** A million values share a few labels, and so can share their texts. */
const labelTexts = new WeakMap<Isotopologue, string>();

function labelText(label: Isotopologue): string {
  const text = labelTexts.get(label) ?? formatIsotopeLabel(label);
  labelTexts.set(label, text);
  return text;
}

export function planFiles(study: Study): FilePlan {
  const seen = new Set(study.stored.files);
  const isNew = (sha1: string) => seen.size < seen.add(sha1).size;
  const storedColumns = new Map(study.stored.columns.map((column) => [`${column.fileSha1}\n${column.header}`, column]));
  const columns = new Map<string, FilePlan['columns'][number]>();
  for (const { file, header, sample, sequence } of study.get(readColumns).columns) {
    const fileSha1 = file.content?.sha1 ?? '';
    const id = `${fileSha1}\n${header}`;
    const before = columns.get(id) ?? storedColumns.get(id);
    const differs =
      sample !== undefined && (before?.sample !== sample || (study.input.update && before.sequence !== sequence));
    if (!before || differs) columns.set(id, { fileSha1, header, sample, sequence: sample && sequence });
  }
  const given = new Set(study.input.peakFiles.map(({ sha1 }) => sha1));
  const older = [...study.get(findStaleGroups).stale].filter(({ file }) => !given.has(file.sha1));
  const retired = new Map(older.map(({ file, sample }) => [`${file.sha1} ${sample}`, { fileSha1: file.sha1, sample }]));

  return {
    peakFiles: [...study.get(readPeakGroups).byFile].flatMap(([{ path, content }, groups]) =>
      content && isNew(content.sha1)
        ? {
            path,
            sha1: content.sha1,
            format: content.peaks.format,
            sources: groups.map(({ key, occurrence }) => ({ key, occurrence })),
          }
        : [],
    ),
    scanFiles: study
      .get(matchScans)
      .scans.flatMap(({ file: { path, content } }) => (content && isNew(content.sha1) ? { ...content, path } : [])),
    columns: [...columns.values()],
    retiredColumns: [...retired.values()],
  };
}

/**
 * The runs to add. Each mzXML file is one. Where a sample has none in a sequence, or has several and peaks that
 * could be from any, a placeholder stands for them.
 */
export function planRuns(study: Study, groups: PlannedGroup[]): PlannedRun[] {
  const { runs: stored, peakGroups } = study.stored;
  const pairOf = ({ sample, sequence }: { sample?: string; sequence?: string }) => `${sample}\n${sequence}`;
  const known = new Set(stored.map(({ scanSha1 }) => scanSha1));
  const scans = study
    .get(matchScans)
    .scans.flatMap(({ file: { content }, sample, sequence }) =>
      content && sample && sequence && known.size < known.add(content.sha1).size
        ? { sample, sequence, scanSha1: content.sha1, scan: content }
        : [],
    );

  const existing = groupBy([...stored, ...scans], pairOf);
  const withPeaks = new Set([...groups, ...peakGroups].map(pairOf));
  const mentioned = groupBy([...study.get(readDetails).rows, ...groups, ...scans], pairOf);
  const placeholders = [...mentioned].flatMap(([pair, [{ sample, sequence }]]) => {
    const own = existing.get(pair) ?? [];
    const isNeeded = own.length === 0 || (own.length > 1 && withPeaks.has(pair));
    return sample && sequence && isNeeded && own.every(({ scanSha1 }) => scanSha1) ? { sample, sequence } : [];
  });
  return [...scans, ...placeholders];
}
