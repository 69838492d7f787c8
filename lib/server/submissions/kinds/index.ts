import type { Book } from '@/lib/book/book';
import type { Document } from '@/lib/sheets/document';
import { documentOf, viewOf, type Basis } from '@/lib/submissions/profiles';
import type { Kind } from '@/lib/submissions/schemas';
import type { WorkerContext } from '../../context';
import type { SubmissionRow } from '../access';
import { readBook } from '../revisions';
import type { KindService, Opened } from './kind';
import { sampleSheetService } from './sample-sheet';
import { sdrfService } from './sdrf';
import { studyDocService } from './study-doc';

const SERVICES: Record<Kind, KindService> = {
  'study-doc': studyDocService,
  'sample-sheet': sampleSheetService,
  sdrf: sdrfService,
};

export function serviceFor({ kind }: { kind: string }): KindService {
  return SERVICES[kind as Kind];
}

export async function openLatest(context: WorkerContext, row: SubmissionRow): Promise<Opened> {
  const [basis, book] = await Promise.all([serviceFor(row).basis(context), readBook(context.db, row.id, row.revision)]);
  return openBook(row, basis, book);
}

export function openBook(row: SubmissionRow, basis: Basis, book: Book): Opened {
  let document: Document | undefined;
  return {
    row,
    basis,
    view: viewOf(basis, book),
    get document() {
      return (document ??= documentOf(basis, book));
    },
  };
}
