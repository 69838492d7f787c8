import { missingPeakColumn } from '../findings';
import type { PeakFormat, PeakTable } from '../peak-file';
import { writtenLabels } from './label-readers';
import type { PeakSheet } from './peak-sheet';
import type { Report } from './report';
import type { WideLayout } from './wide-table';

export interface FormatReader {
  format: PeakFormat;
  /** The names that the tool gives to the sheet of corrected values. */
  sheetNames: string[];
  /** Whether a sheet's headers are this format's. */
  fits: (sheet: PeakSheet) => boolean;
  /** Converts to the common table, or reports why it cannot. */
  read(sheets: { corrected: PeakSheet; original?: PeakSheet }, report: Report): PeakTable | undefined;
}

export function requireColumns(sheet: PeakSheet, headers: string[], report: Report): boolean {
  const missing = headers.filter((header) => !sheet.has(header));
  for (const header of missing) report.add(missingPeakColumn(sheet.place(sheet.headerRow), [header]));
  return missing.length === 0;
}

/** The layout of a sheet with El-MAVEN's columns, or AccuCor's "Simple" ones. */
export function labelledLayout(sheet: PeakSheet | undefined, report: Report): WideLayout | undefined {
  if (!sheet || !requireColumns(sheet, ['compound', 'isotopeLabel'], report)) return undefined;
  return { sheet, labels: writtenLabels(sheet.column('isotopeLabel')) };
}
