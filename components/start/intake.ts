import { unreadableFile } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import type { Inspection } from '@/lib/study-doc/inputs';
import { unreadable } from '@/lib/tables/errors';
import { limits } from '@/lib/tables/limits';
import { roleByName } from '@/lib/tables/paths';
import { request, toApiError, upload } from '../api';
import type { Dropped } from '../ui/DropZone';
import type { Action, FileEntry } from './state';

const AT_ONCE = 3;
const EXAMPLE_FILES = ['tissues_neg_corrected.xlsx', 'tissues_pos_cor.xlsx', 'serum_cor.csv'];

type Dispatch = (action: Action) => void;
let lastId = 0;

function toEntry(path: string, blob: Blob, modified: number, refusal?: Finding[]): FileEntry {
  const inspection: Inspection | undefined = refusal && { kind: 'unusable', findings: refusal };
  return {
    id: String(++lastId),
    path,
    inFolder: path.includes('/'),
    blob,
    fingerprint: `${blob.size} ${modified}`,
    progress: 0,
    inspection,
  };
}

/** Sorts what was dropped, and has the server read each table. mzXML files stay where they are: only their names are used. */
export async function takeFiles(dropped: Dropped[], dispatch: Dispatch): Promise<void> {
  const added = { files: [] as FileEntry[], scanPaths: [] as string[], otherFiles: 0 };
  for (const { file, path } of dropped) {
    const role = roleByName(path);
    const limit = role === 'zip' ? limits.zipBytes : limits.fileBytes;
    if (role === 'scan') added.scanPaths.push(path);
    else if (role !== 'table' && path.includes('/')) added.otherFiles++;
    else if (file.size > limit)
      added.files.push(
        toEntry(path, file, file.lastModified, [unreadableFile(path, unreadable.tooManyBytes(file.size, limit))]),
      );
    else if (role !== 'zip') added.files.push(toEntry(path, file, file.lastModified));
    else {
      const { expandZip } = await import('@/lib/study-doc/study-folder');
      const folder = expandZip({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
      if (folder.findings.length > 0) added.files.push(toEntry(path, file, file.lastModified, folder.findings));
      added.files.push(
        ...folder.files.map((inner) => toEntry(inner.path, new Blob([inner.bytes as BlobPart]), file.lastModified)),
      );
      added.scanPaths.push(...folder.scanPaths);
    }
  }
  dispatch({ type: 'add', ...added });

  const queue = added.files.filter(({ inspection }) => !inspection);
  const work = async () => {
    for (let entry = queue.shift(); entry; entry = queue.shift()) await inspect(entry, dispatch);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

export async function inspect({ id, path, blob }: FileEntry, dispatch: Dispatch): Promise<void> {
  const update = (changes: Partial<FileEntry>) => dispatch({ type: 'update', id, changes });
  update({ failure: undefined, progress: 0 });
  try {
    // A copy, since the browser refuses to send a file again once Excel has saved over it.
    const copy = new Blob([await blob.arrayBuffer()]);
    const form = new FormData();
    form.set('file', copy, path);
    update({
      blob: copy,
      inspection: await upload<Inspection>('/api/study-doc/inspect', form, (progress) => update({ progress })),
    });
  } catch (error) {
    update({
      failure:
        error instanceof DOMException ? 'The file could not be opened. Drop it again.' : toApiError(error).message,
    });
  }
}

export function fetchExample(): Promise<Dropped[]> {
  return Promise.all(
    EXAMPLE_FILES.map(async (path) => ({
      path,
      file: new File([await (await request(`/example/${path}`)).blob()], path, { lastModified: 0 }),
    })),
  );
}
