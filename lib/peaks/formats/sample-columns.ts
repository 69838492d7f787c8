import { groupBy } from '@/lib/collections';
import { readNumber } from '@/lib/tables/numbers';
import { columnLetter } from '@/lib/tables/table';
import { columnLeftOut, columnWithoutHeader, duplicatePeakHeader } from '../findings';
import type { PeakSheet } from './peak-sheet';
import type { Report } from './report';

// Columns of numbers that people add, and that nobody would call a sample. Compared as name keys.
const ADDED_COLUMN = new RegExp(
  '^((max|min|mean|median|avg|average|sum|total)(imum)?(peak|intensity|signal|area|abundance|ion|value|of.+)?s?' +
    '|sd|std?dev|sem|r?sd%|cv%?|rsd|fold(change)?|log2?fc|p(val(ue)?)?adj|pval(ue)?' +
    '|m/?z|mass|exactmass|(expected)?rt(\\(min\\))?|retentiontime|ppm|charge|quality|score' +
    '|id|index|row|#|notes?|comments?|remarks?|category|(hmdb|kegg|pubchem|chebi|cas)(c?id)?|unnamed\\d+)$',
);

/** The indexes of a sheet's sample columns, in order. Undefined if a header repeats. Reports each column left out. */
export function findSampleColumns(
  sheet: PeakSheet,
  isMetadata: (key: string, column: number) => boolean,
  report: Report,
): number[] | undefined {
  if (reportRepeatedHeaders(sheet, report)) return undefined;
  const leaveOut = (column: number, why: string) =>
    report.add(columnLeftOut(sheet.place(sheet.headerRow, column), { header: sheet.headers[column] ?? '', why }));

  const width = sheet.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), sheet.headers.length);
  // Runs of columns that could be samples, split wherever a known column stands.
  const runs: number[][] = [[]];
  for (let column = 0; column < width; column++) {
    const key = sheet.keys[column] ?? '';
    if (!sheet.headers[column]) {
      const used = sheet.rows.some(({ cells }) => (cells[column] ?? null) !== null);
      if (used) report.add(columnWithoutHeader(sheet.place(sheet.headerRow), columnLetter(column)));
    } else if (isMetadata(key, column)) runs.push([]);
    else if (ADDED_COLUMN.test(key)) leaveOut(column, 'its header names a note or a calculation');
    else if (holdsText(sheet, column)) leaveOut(column, 'it holds text, not numbers');
    else runs.at(-1)?.push(column);
  }

  // Samples follow the last known column, unless someone has moved a known column past them.
  const last = runs.at(-1) ?? [];
  const samples = last.length > 0 ? last : runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
  for (const column of runs.filter((run) => run !== samples).flat()) {
    leaveOut(
      column,
      'it stands among the columns that describe the peak. If it is one, move it beside the other samples',
    );
  }
  return samples;
}

function holdsText(sheet: PeakSheet, column: number): boolean {
  let text = false;
  for (const { cells } of sheet.rows) {
    const { kind } = readNumber(cells[column]);
    if (kind === 'number' || kind === 'ambiguous') return false;
    text ||= kind === 'invalid';
  }
  return text;
}

export function reportRepeatedHeaders(sheet: PeakSheet, report: Report): boolean {
  const columns = groupBy(sheet.headers.keys(), (column) => sheet.headers[column] ?? '');
  const repeated = [...columns].filter(([header, { length }]) => header !== '' && length > 1);
  for (const [header, places] of repeated) {
    report.add(
      duplicatePeakHeader(sheet.place(sheet.headerRow, places[0]), { header, letters: places.map(columnLetter) }),
    );
  }
  return repeated.length > 0;
}
