import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { findLayout, type Layout } from '@/lib/sheets/layout';
import { openAsShown, type NamedBytes } from '@/lib/sheets/open-file';
import { toDocument } from '@/lib/sheets/read-document';
import { notAStudyDoc } from './prefill/findings';
import { studyDoc } from './profile';

/** A Study Doc, or any one of its sheets, from a file. */
export function readStudyDoc(input: NamedBytes): { document?: Document; isWorkbook: boolean; findings: Finding[] } {
  const { file, findings } = openAsShown(input);
  const document = file && toDocument(studyDoc, file.tables, input.path);
  if (file && !document) findings.push(notAStudyDoc({ file: input.path }, input.path));
  const isWorkbook = file !== undefined && file.container !== 'text';
  if (document && isWorkbook)
    studyDoc.sheets.flatMap((spec) => findLayout(spec, document) ?? []).forEach(clearTallHeaders);
  return { document, isWorkbook, findings };
}

/** Headers that are merged down over several rows are no row of values. */
function clearTallHeaders({ sheet: { rows }, headerRow, indexes }: Layout): void {
  const headers = rows[headerRow - 1] ?? [];
  for (const cells of rows.slice(headerRow)) {
    const filled = [...indexes.values()].filter((index) => cells[index] != null);
    if (filled.length === 0 || filled.some((index) => cells[index] !== headers[index])) return;
    cells.forEach((cell, index) => (cells[index] = cell === headers[index] ? null : cell));
  }
}
