import { findTable } from '@/lib/tables/headers';
import type { Table } from '@/lib/tables/table';
import { accucor } from './accucor';
import { accucor2 } from './accucor2';
import type { FormatReader } from './format';
import { isoautocorr, isocorr } from './isocorr';
import { PeakSheet } from './peak-sheet';
import { unicorr } from './unicorr';

/** In order of precedence. */
const READERS = [unicorr, isoautocorr, accucor2, accucor, isocorr];

export interface Detected {
  reader: FormatReader;
  corrected: PeakSheet;
  original?: PeakSheet;
  /** Whether only the headers told, and not the sheet's name. */
  isLoneTable: boolean;
  /** Other sheets that could have been meant. */
  rivals: string[];
}

export function detectFormat(tables: Table[]): Detected | undefined {
  return bySheetName(tables) ?? byHeaders(tables);
}

function bySheetName(tables: Table[]): Detected | undefined {
  for (const { sheetNames } of READERS) {
    const table = findTable(tables, ...sheetNames);
    if (!table) continue;
    const corrected = new PeakSheet(table);
    const namesakes = READERS.filter((reader) => findTable([table], ...reader.sheetNames));
    // If no headers fit, the tool that gives this name will say what is missing.
    const reader =
      namesakes.find((candidate) => candidate.fits(corrected)) ??
      (namesakes.length > 1 ? READERS.find((candidate) => candidate.fits(corrected)) : undefined) ??
      namesakes.at(-1);
    const original = findTable(tables, 'Original');
    if (reader)
      return { reader, corrected, original: original && new PeakSheet(original), isLoneTable: false, rivals: [] };
  }
  return undefined;
}

function byHeaders(tables: Table[]): Detected | undefined {
  const sheets = tables.map((table) => new PeakSheet(table));
  const fitting = READERS.flatMap((reader) => sheets.filter(reader.fits).map((corrected) => ({ reader, corrected })));
  const [first] = fitting;
  if (!first) return undefined;
  const rivals = fitting.flatMap(({ corrected }) => (corrected === first.corrected ? [] : (corrected.name ?? [])));
  return { ...first, isLoneTable: true, rivals };
}
