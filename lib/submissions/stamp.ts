// A hidden sheet says which revision a download is, so that what is changed in it can be told from what changed meanwhile.
import type { Document } from '@/lib/sheets/document';
import { openTables, type NamedBytes } from '@/lib/sheets/open-file';
import { OWN_SHEETS } from '@/lib/sheets/workbook/own-sheets';
import type { Table } from '@/lib/tables/table';

export interface Stamp {
  id: string;
  revision: number;
}

export function withStamp(document: Document, { id, revision }: Stamp): Document {
  const rows = [
    ['Submission', id],
    ['Revision', revision],
  ];
  return { ...document, sheets: [...document.sheets, { name: OWN_SHEETS.draft, hidden: true, rows }] };
}

export function stampIn(tables: Table[]): Stamp | undefined {
  const [id, revision] = tables.find(({ name }) => name === OWN_SHEETS.draft)?.rows.map(([, value]) => value) ?? [];
  return typeof id === 'string' && Number.isInteger(Number(revision)) ? { id, revision: Number(revision) } : undefined;
}

export function readStamp(file: NamedBytes): Stamp | undefined {
  return stampIn(openTables(file).file?.tables ?? []);
}
