import { unreadableFile } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import { unreadable } from '@/lib/tables/errors';
import { limits } from '@/lib/tables/limits';
import { roleByName } from '@/lib/tables/paths';
import type { Dropped } from './ui/DropZone';

export interface DroppedTable {
  path: string;
  blob: Blob;
  modified: number;
  /** Why it is not worth sending. */
  refusal?: Finding[];
}

export interface SortedDrop {
  tables: DroppedTable[];
  /** mzXML files stay where they are: only their names are used. */
  scanPaths: string[];
  /** Files in dropped folders that are neither tables nor mzXML. */
  otherFiles: number;
}

/** Sorts what was dropped by its use, and opens zips. */
export async function sortDropped(dropped: Dropped[]): Promise<SortedDrop> {
  const sorted: SortedDrop = { tables: [], scanPaths: [], otherFiles: 0 };
  for (const { file, path } of dropped) {
    const role = roleByName(path);
    if (role === 'scan') sorted.scanPaths.push(path);
    else if (role !== 'table' && path.includes('/')) sorted.otherFiles++;
    else await addTable(sorted, { file, path }, role === 'zip');
  }
  return sorted;
}

async function addTable({ tables, scanPaths }: SortedDrop, { file, path }: Dropped, isZip: boolean): Promise<unknown> {
  const modified = file.lastModified;
  const refuse = (refusal: Finding[]) => tables.push({ path, blob: file, modified, refusal });
  const limit = isZip ? limits.zipBytes : limits.fileBytes;
  if (file.size > limit) return refuse([unreadableFile(path, unreadable.tooManyBytes(file.size, limit))]);
  // A copy, since the browser refuses to send a file again once Excel has saved over it.
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) return refuse([unreadableFile(path, unreadable.damaged('could not be opened'))]);
  if (!isZip) return tables.push({ path, blob: new Blob([content]), modified });

  const { expandZip } = await import('@/lib/study-doc/study-folder');
  const folder = expandZip({ path, bytes: new Uint8Array(content) });
  if (folder.findings.length > 0) return refuse(folder.findings);
  scanPaths.push(...folder.scanPaths);
  return tables.push(
    ...folder.files.map((inner) => ({ path: inner.path, blob: new Blob([inner.bytes as BlobPart]), modified })),
  );
}
