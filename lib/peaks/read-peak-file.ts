import { parseFormula } from '@/lib/chemistry/formula';
import { formatIsotopeLabel } from '@/lib/chemistry/isotopes';
import { unreadableFile } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import { openTables, type NamedBytes } from '@/lib/sheets/open-file';
import { unreadable } from '@/lib/tables/errors';
import { baseName } from '@/lib/tables/paths';
import type { Table, TableFile } from '@/lib/tables/table';
import * as found from './findings';
import { detectFormat } from './formats/detect';
import { PeakSheet } from './formats/peak-sheet';
import { Report } from './formats/report';
import { totalAbundance, type PeakFile, type PeakTable } from './peak-file';

const FRACTION_TOLERANCE = 0.001;

/** `peaks` is missing if the file could not be used at all. Faulty rows and cells only add findings. */
export interface PeakReading {
  peaks?: PeakFile;
  findings: Finding[];
}

export function readPeakFile(input: NamedBytes): PeakReading {
  const { file, findings } = openTables(input);
  if (!file) return { findings };
  const reading = readPeakTables(input.path, file);
  return { ...reading, findings: [...findings, ...reading.findings] };
}

export function readPeakTables(path: string, { tables, endsMidRow }: TableFile): PeakReading {
  const detected = detectFormat(tables);
  if (!detected) return { findings: [explainUnknown(path, tables)] };
  if (endsMidRow) {
    const cut = unreadable.damaged(`stops in the middle of row ${tables[0]?.rows.length}, so it was cut short`);
    return { findings: [unreadableFile(path, cut)] };
  }

  const report = new Report(path);
  const { reader, corrected, isLoneTable, rivals } = detected;
  const table = reader.read(detected, report);
  if (table?.groups.length === 0) report.add(found.noPeaks(corrected.place(), path));
  if (!table?.groups.length) return { findings: report.findings };

  if (rivals.length > 0) report.add(found.sheetsNotRead({}, { read: corrected.name ?? '', others: rivals }));
  if (holdsFractions(table)) report.add(found.holdsFractions({}, path));
  else if (isLoneTable && reader.format === 'isocorr' && !saysCorrected(path))
    report.add(found.maybeUncorrected({}, path));
  checkAtomCounts(table, corrected, report);
  return { peaks: { ...table, path, format: reader.format }, findings: report.findings };
}

/** Whether a name has "cor" in it, other than in words such as "uncorrected" and "cortex". */
function saysCorrected(path: string): boolean {
  return /(?<!un|not?[ _-]?)cor(?!e|d|tex|tic|tis)/i.test(baseName(path));
}

function explainUnknown(file: string, tables: Table[]): Finding {
  const sheets = tables.map((table) => new PeakSheet(table));
  if (sheets.some((sheet) => sheet.has('Compound', 'Formula', 'IsotopeLabel')))
    return found.uncorrectedInput({ file }, file);
  const damaged = sheets.find((sheet) => sheet.has('medMz', 'medRt'));
  const missing = ['compound', 'isotopeLabel'].find((header) => !damaged?.has(header));
  if (damaged && missing) return found.missingPeakColumn({ file, ...damaged.place(damaged.headerRow) }, [missing]);
  const headers = sheets.find((sheet) => sheet.headers.length > 0)?.headers.filter(Boolean) ?? [];
  return found.unknownPeakFormat({ file }, { file, sheets: tables.flatMap(({ name }) => name ?? []), headers });
}

function holdsFractions({ sampleHeaders, groups }: PeakTable): boolean {
  return [1, 100].some((whole) => {
    let anySignal = false;
    for (const group of groups) {
      for (const sample of sampleHeaders.keys()) {
        const total = totalAbundance(group, sample);
        if (total && Math.abs(total / whole - 1) > FRACTION_TOLERANCE) return false;
        anySignal ||= Boolean(total);
      }
    }
    return anySignal;
  });
}

function checkAtomCounts({ groups }: PeakTable, sheet: PeakSheet, report: Report): void {
  for (const { name, formula, rows } of groups) {
    const atoms = parseFormula(formula ?? '');
    if (!atoms || !formula) continue;
    for (const { row, label } of rows) {
      if (label.every(({ element, count }) => count <= (atoms.get(element) ?? 0))) continue;
      report.add(found.tooManyHeavyAtoms(sheet.place(row), { name, formula, label: formatIsotopeLabel(label) }));
    }
  }
}
