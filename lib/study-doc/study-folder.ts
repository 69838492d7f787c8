import { unreadableFile } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { UnreadableFile, unreadable } from '@/lib/tables/errors';
import { limits } from '@/lib/tables/limits';
import { baseName, pathParts, roleByName, withoutExtension } from '@/lib/tables/paths';
import { readZip } from '@/lib/tables/zip';

export interface DroppedFile extends NamedBytes {
  /** It came with a folder or zip, and was not chosen by itself. */
  inFolder?: boolean;
}

/** The tables of a study folder, and the names of its mzXML files, which are too large to read. */
export interface StudyFolder {
  files: DroppedFile[];
  scanPaths: string[];
  findings: Finding[];
}

/** A zip as a folder. Its paths start with one top folder: its own, or else one named after the zip. */
export function expandZip({ path, bytes }: NamedBytes): StudyFolder {
  try {
    if (bytes.length === 0) throw unreadable.empty();
    if (bytes.length > limits.zipBytes) throw unreadable.tooManyBytes(bytes.length, limits.zipBytes);
    const all = readZip(bytes, (name) => roleByName(name) === 'table');
    const entries = all
      .filter(({ name }) => ['table', 'scan'].includes(roleByName(name)))
      .map((entry) => ({ ...entry, parts: pathParts(entry.name).filter((part) => part !== '..') }));
    if (entries.length === 0 && all.some(({ name }) => roleByName(name) === 'zip'))
      throw new UnreadableFile(
        'not-a-table',
        'holds another zip, which is not opened. Unzip it, and use what is inside.',
      );
    if (entries.length === 0)
      throw new UnreadableFile('not-a-table', 'has no tables in it. Zip the folder that holds the peak files.');
    const hasTop = entries.every(({ parts }) => parts.length > 1 && parts[0] === entries[0]?.parts[0]);
    const pathOf = (parts: string[]) => (hasTop ? parts : [withoutExtension(baseName(path)), ...parts]).join('/');
    return {
      files: entries.flatMap((entry) =>
        entry.bytes ? { path: pathOf(entry.parts), bytes: entry.bytes, inFolder: true } : [],
      ),
      scanPaths: entries.flatMap((entry) => (entry.bytes ? [] : pathOf(entry.parts))),
      findings: [],
    };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { files: [], scanPaths: [], findings: [unreadableFile(path, error)] };
  }
}
