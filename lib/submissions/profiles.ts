// What differs between the kinds of submission, as far as the grid must know.
import { valueOf, type Book } from '@/lib/book/book';
import { documentWriter } from '@/lib/book/to-document';
import { BookView } from '@/lib/book/view';
import { editedSampleSheet, type TextMatch } from '@/lib/sample-sheet/workspace';
import { sdrfProfile } from '@/lib/sdrf/profile';
import type { Template } from '@/lib/sdrf/templates/template';
import type { TermAnswer } from '@/lib/sdrf/terms/schemas';
import type { Document } from '@/lib/sheets/document';
import type { Profile } from '@/lib/sheets/profile';
import type { Stored } from '@/lib/study-doc/check/stored';
import { studyDoc } from '@/lib/study-doc/profile';
import { tidyText } from '@/lib/tables/text';

/** From which a kind's profile follows. It is plain data, so it crosses to worker threads. */
export type Basis = { kind: 'study-doc' } | { kind: 'sample-sheet' } | { kind: 'sdrf'; templates: Template[] };

/** What the server knows that a check of a document needs. */
export type Facts =
  | { kind: 'study-doc'; stored: Stored; today: string; update: boolean }
  | { kind: 'sample-sheet'; matches: TextMatch[] }
  | { kind: 'sdrf'; templates: Template[]; terms: TermAnswer[] };

export function profileOf(basis: Basis, document: Document): Profile {
  if (basis.kind === 'sdrf') return sdrfProfile(document, basis.templates);
  return basis.kind === 'study-doc' ? studyDoc : editedSampleSheet;
}

/** The headers and first row of each sheet, which is all that a profile depends on. */
export function outlineOf({ sheets }: Book): Document {
  return {
    sheets: sheets.map(({ name, columns, rows }) => ({
      name,
      rows: [columns.map(({ header }) => header), columns.map(({ id }) => valueOf(rows[0]?.cells[id]))],
    })),
    proposals: [],
  };
}

export function viewOf(basis: Basis, book: Book): BookView {
  return new BookView(profileOf(basis, outlineOf(book)), book);
}

/** In an SDRF a stray space is a fault to report, so its text stays as it is. */
export function tidyFor({ kind }: Pick<Basis, 'kind'>): (text: string) => string {
  return kind === 'sdrf' ? (text) => text : tidyText;
}

export function documentOf(basis: Basis, book: Book): Document {
  return documentWriter(tidyFor(basis))(viewOf(basis, book));
}
