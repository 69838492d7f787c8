import * as XLSX from '@e965/xlsx';
import type { Workbook as ExcelWorkbook } from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { validationsOf, Workbook } from './exceljs';

const LOST_PARTS: [RegExp, string][] = [
  [/^xl\/charts\//, 'charts'],
  [/^xl\/pivotTables\//, 'pivot tables'],
  [/^xl\/vbaProject/, 'macros'],
];
const NOTE_PART = /^xl\/comments|\.vml$/;

/** Opens a user's xlsx so that it can be changed in place. Undefined if exceljs cannot. `lost` is what it will drop. */
export async function openOriginal(
  bytes: Uint8Array,
): Promise<{ workbook: ExcelWorkbook; lost: string[] } | undefined> {
  try {
    const parts = unzipSync(bytes);
    const names = Object.keys(parts);
    if (!names.includes('xl/workbook.xml')) return undefined;
    const lost = LOST_PARTS.flatMap(([pattern, what]) => (names.some((name) => pattern.test(name)) ? what : []));
    const workbook = new Workbook();
    await workbook.xlsx.load(zipSync(adaptParts(parts, lost.includes('charts')), { level: 0 }).buffer);
    restoreRanges(workbook);
    if (names.some((name) => NOTE_PART.test(name))) copyNotes(bytes, workbook);
    return { workbook, lost };
  } catch {
    return undefined;
  }
}

/** Takes out what exceljs trips over. */
function adaptParts(parts: Unzipped, dropDrawings: boolean): Unzipped {
  const adapted: Unzipped = {};
  for (const [name, content] of Object.entries(parts)) {
    const edit = (change: (xml: string) => string) => strToU8(change(strFromU8(content)));
    if (NOTE_PART.test(name) || (dropDrawings && /^xl\/drawings\//.test(name))) continue;
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(name)) {
      adapted[name] = edit((xml) => disguiseRanges(dropDrawings ? xml.replace(/<drawing [^>]*>/, '') : xml));
    } else if (name.startsWith('xl/worksheets/_rels/')) {
      const withoutNotes = (xml: string) => xml.replace(/<Relationship [^>]*\/(comments|vmlDrawing)"[^>]*\/>/g, '');
      adapted[name] = edit((xml) => withoutNotes(xml).replaceAll('Target="/xl/', 'Target="../'));
    } else adapted[name] = content;
  }
  return adapted;
}

/** exceljs loses the notes of empty cells, and fails on those that other programs wrote. */
function copyNotes(bytes: Uint8Array, workbook: ExcelWorkbook): void {
  const { Sheets } = XLSX.read(bytes, { type: 'array', cellFormula: false, cellHTML: false, cellText: false });
  for (const worksheet of workbook.worksheets) {
    for (const [address, cell] of Object.entries(Sheets[worksheet.name] ?? {})) {
      const notes = address.startsWith('!') ? undefined : (cell as XLSX.CellObject).c;
      if (notes?.length) worksheet.getCell(address).note = notes.map(({ t }) => t).join('\n');
    }
  }
}

/** exceljs copies a validation to each cell of a range, which may be a million. It leaves `A1~A9` alone. */
function disguiseRanges(xml: string): string {
  return xml.replace(
    /(<dataValidation [^>]*sqref=")([^"]*)/g,
    (_, start: string, ranges: string) => start + ranges.replaceAll(':', '~'),
  );
}

function restoreRanges({ worksheets }: ExcelWorkbook): void {
  for (const validations of worksheets.map(validationsOf)) {
    for (const [disguised, validation] of Object.entries(validations)) {
      Reflect.deleteProperty(validations, disguised);
      validations[disguised.replace('~', ':')] = validation;
    }
  }
}
