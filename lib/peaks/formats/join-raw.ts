import { formatIsotopeLabel } from '@/lib/chemistry/isotopes';
import { groupBy } from '@/lib/collections';
import { nameKey } from '@/lib/tables/text';
import { noRawGroup, unequalSamples } from '../findings';
import type { PeakGroup, PeakTable } from '../peak-file';
import { spellingKey } from '../peak-group-names';
import { withoutAddedX } from '../sample-headers';
import type { Report } from './report';
import { readWideTable, type WideLayout } from './wide-table';

/** Reads a corrected sheet, and adds what its raw sheet knows. The corrected sheet decides which rows exist. */
export function readWithRaw(
  layout: WideLayout,
  rawLayout: WideLayout | undefined,
  report: Report,
): PeakTable | undefined {
  const corrected = readWideTable(layout, report);
  if (!corrected || !rawLayout || corrected.groups.length === 0) return corrected;
  const raw = readWideTable({ ...rawLayout, isRaw: true }, report);
  if (!raw) return corrected;

  const rawColumns = pairSamples(corrected, raw, report);
  // The second group of a name in one sheet is the second of that name in the other.
  const waiting = groupBy(raw.groups, ({ name }) => spellingKey(name));
  const groups = corrected.groups.map((group) => {
    const rawGroup = waiting.get(spellingKey(group.name))?.shift();
    if (rawGroup) return joinGroup(group, rawGroup, rawColumns);
    report.add(noRawGroup(layout.sheet.place(group.rows[0]?.row), { name: group.name, sheet: raw.sheet ?? '' }));
    return group;
  });
  return { ...corrected, groups };
}

function joinGroup(group: PeakGroup, rawGroup: PeakGroup, rawColumns: number[]): PeakGroup {
  const rawRows = new Map(rawGroup.rows.map((row) => [formatIsotopeLabel(row.label), row]));
  const rows = group.rows.map((row) => {
    const rawRow = rawRows.get(formatIsotopeLabel(row.label));
    if (!rawRow) return row;
    const raw = rawColumns.map((column) => rawRow.corrected[column] ?? null);
    return { ...row, raw, medMz: row.medMz ?? rawRow.medMz, medRt: row.medRt ?? rawRow.medRt };
  });
  return { name: group.name, formula: group.formula ?? rawGroup.formula, rows };
}

/** For each corrected sample, its index among the raw samples, or -1. */
function pairSamples(corrected: PeakTable, raw: PeakTable, report: Report): number[] {
  const looseKey = (header: string) => withoutAddedX(nameKey(header));
  const exact = new Map(raw.sampleHeaders.map((header, index) => [header, index]));
  const loose = groupBy(raw.sampleHeaders.entries(), ([, header]) => looseKey(header));
  const columns = corrected.sampleHeaders.map((header) => {
    const alike = loose.get(looseKey(header));
    return exact.get(header) ?? (alike?.length === 1 ? alike[0][0] : -1);
  });

  const paired = new Set(columns);
  const sides = [
    { from: corrected, other: raw, headers: corrected.sampleHeaders.filter((_, index) => columns[index] === -1) },
    { from: raw, other: corrected, headers: raw.sampleHeaders.filter((_, index) => !paired.has(index)) },
  ];
  for (const { from, other, headers } of sides.filter((side) => side.headers.length > 0)) {
    report.add(unequalSamples({ sheet: from.sheet }, { headers, has: from.sheet ?? '', lacks: other.sheet ?? '' }));
  }
  return columns;
}
