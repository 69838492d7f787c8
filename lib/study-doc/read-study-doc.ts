import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { openTables, type NamedBytes } from '@/lib/sheets/open-file';
import { toDocument } from '@/lib/sheets/read-document';
import { notAStudyDoc } from './prefill/findings';
import { studyDoc } from './profile';

/** A Study Doc, or any one of its sheets, from a file. */
export function readStudyDoc(input: NamedBytes): { document?: Document; isWorkbook: boolean; findings: Finding[] } {
  const { file, findings } = openTables(input, { withFormulas: true });
  const document = file && toDocument(studyDoc, file.tables, input.path);
  if (file && !document) findings.push(notAStudyDoc({ file: input.path }, input.path));
  return { document, isWorkbook: file !== undefined && file.container !== 'text', findings };
}
