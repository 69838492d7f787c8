import { formatIsotopeLabel } from '@/lib/chemistry/isotopes';
import { cellText } from '@/lib/tables/table';
import { duplicateIsotopologue, missingPeakValue } from '../findings';
import type { PeakGroup, PeakRow } from '../peak-file';
import { requireColumns, type FormatReader } from './format';
import { rowIdentifier } from './identify-row';
import { writtenLabels } from './label-readers';
import { formulaIn } from './peak-sheet';
import { reportRepeatedHeaders } from './sample-columns';

type Values = (number | null)[];
type LongRow = PeakRow & { raw: Values; medMz: Values; medRt: Values; sourceRows: number[] };

/** The common table itself: a row per sample, compound and label. */
export const unicorr: FormatReader = {
  format: 'unicorr',
  sheetNames: ['Peak Annotations'],
  fits: (sheet) => sheet.has('Sample Header', 'Corrected Abundance'),

  read({ corrected: sheet }, report) {
    const required = ['Sample Header', 'Compound', 'IsotopeLabel', 'Corrected Abundance'];
    if (!requireColumns(sheet, required, report) || reportRepeatedHeaders(sheet, report)) return undefined;
    const at = {
      header: sheet.column('Sample Header'),
      formula: sheet.column('Formula'),
      label: sheet.column('IsotopeLabel'),
      corrected: sheet.column('Corrected Abundance'),
      raw: sheet.column('Raw Abundance'),
      medMz: sheet.column('MedMz'),
      medRt: sheet.column('MedRt'),
    };
    const identify = rowIdentifier(sheet, writtenLabels(at.label), [at.corrected], report);
    const samples = new Map<string, number>();
    const groups = new Map<string, Omit<PeakGroup, 'rows'> & { rows: Map<string, LongRow> }>();

    for (const row of sheet.rows) {
      const identity = identify(row);
      if (!identity) continue;
      const header = cellText(row.cells[at.header]);
      if (header === '') {
        report.add(missingPeakValue(sheet.place(row.number, at.header), 'sample header'));
        continue;
      }
      const sample = samples.get(header) ?? samples.size;
      samples.set(header, sample);

      const { name } = identity;
      const group = groups.get(name) ?? { name, rows: new Map<string, LongRow>() };
      groups.set(name, group);
      group.formula ??= formulaIn(row.cells[at.formula]);

      const label = formatIsotopeLabel(identity.label);
      const empty = () => ({ corrected: [], raw: [], medMz: [], medRt: [], sourceRows: [] });
      const peak: LongRow = group.rows.get(label) ?? { row: row.number, label: identity.label, ...empty() };
      group.rows.set(label, peak);
      const firstRow = peak.sourceRows[sample];
      if (firstRow !== undefined) {
        report.add(duplicateIsotopologue(sheet.place(row.number, at.label), { name, label, firstRow }));
        continue;
      }
      peak.sourceRows[sample] = row.number;
      const corrected = sheet.number(row, at.corrected, report);
      if (corrected === null) report.add(missingPeakValue(sheet.place(row.number, at.corrected), 'corrected value'));
      peak.corrected[sample] = corrected ?? null;
      for (const field of ['raw', 'medMz', 'medRt'] as const)
        peak[field][sample] = sheet.number(row, at[field], report) ?? null;
    }

    return {
      sheet: sheet.name,
      sampleHeaders: [...samples.keys()],
      groups: Array.from(groups.values(), (group) => ({ ...group, rows: [...group.rows.values()] })),
    };
  },
};
