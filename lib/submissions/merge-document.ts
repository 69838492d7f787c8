import type { Book } from '@/lib/book/book';
import { changesBetween } from '@/lib/book/differences';
import { toBook } from '@/lib/book/from-document';
import { rebase, type Rebased } from '@/lib/book/rebase';
import type { Document } from '@/lib/sheets/document';
import { profileOf, type Basis } from './profiles';

interface Merge {
  basis: Basis;
  /** What became of `base` elsewhere, such as in Excel. */
  document: Document;
  base: Book;
  latest: Book;
}

/** Applies to the latest book what was changed in a document, and holds back what would overwrite a later change. */
export function mergeDocument({ basis, document, base, latest }: Merge): Rebased {
  const mine = toBook(profileOf(basis, document), document, base);
  return rebase(latest, changesBetween(base, mine), mine);
}
