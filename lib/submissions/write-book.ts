import type { Book } from '@/lib/book/book';
import { writeSdrfWorkbook } from '@/lib/sdrf/workbook';
import type { Finding } from '@/lib/sheets/finding';
import { writeWorkbook } from '@/lib/sheets/workbook/write-workbook';
import { overlay } from '@/lib/study-doc/catalog/overlay';
import { writeStudyDoc } from '@/lib/study-doc/write-study-doc';
import { documentOf, profileOf, type Facts } from './profiles';
import { withStamp, type Stamp } from './stamp';

/** A submission as a workbook, with its findings at their cells. */
export async function writeBook({
  book,
  facts,
  findings,
  stamp,
}: {
  book: Book;
  facts: Facts;
  findings: Finding[];
  stamp: Stamp;
}): Promise<Uint8Array> {
  const document = withStamp(documentOf(facts, book), stamp);
  if (facts.kind === 'sdrf') return writeSdrfWorkbook(document, { templates: facts.templates, findings });
  const written =
    facts.kind === 'study-doc'
      ? writeStudyDoc({ document, findings, catalog: overlay(facts.stored.starter, facts.stored.catalog) })
      : writeWorkbook({ document, findings, profile: profileOf(facts, document) });
  return (await written).bytes;
}
