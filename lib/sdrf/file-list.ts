import { distinct } from '@/lib/collections';
import { decodeText } from '@/lib/tables/decode';
import { UnreadableFile } from '@/lib/tables/errors';
import { pathParts } from '@/lib/tables/paths';
import { tidyText } from '@/lib/tables/text';
import { isRawFile } from './file-names';

/** The names in a text of one to a line, as `ls`, `dir /b` or a column saved by Excel gives them. None for other files. */
export function namesInList(bytes: Uint8Array): string[] {
  try {
    const lines = decodeText(bytes).text.split(/[\r\n]+/);
    return lines.map((line) => tidyText(line).replace(/^"(.*)"$/, '$1')).filter(Boolean);
  } catch (error) {
    if (error instanceof UnreadableFile) return [];
    throw error;
  }
}

/** The files of a folder, with a run that is itself a folder, as Bruker's and Waters' are, counted as one. */
export function runsInFolder(paths: readonly string[]): string[] {
  return distinct(paths.map((path) => pathParts(path).find(isRawFile) ?? path));
}
