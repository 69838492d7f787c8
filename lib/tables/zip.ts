import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { UnreadableFile, unreadable } from './errors';
import { limits } from './limits';
import { pathParts } from './paths';

const MOST_DEFLATE_CAN_EXPAND = 1032;
const CHUNK_BYTES = 16 * 1024;

type Wanted = (name: string) => boolean;
/** Gives a function that is shown an entry's content piece by piece, and may throw UnreadableFile. */
export type Inspector = (name: string) => ((chunk: Uint8Array) => void) | undefined;

const mayPassLimit = (zip: Uint8Array) => zip.length * MOST_DEFLATE_CAN_EXPAND > limits.unzippedBytes;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8;
}

/** What is wrong with a zip that lists these names, if anything. */
export function faultInNames(names: readonly string[]): UnreadableFile | undefined {
  if (names.length > limits.zipEntries) return unreadable.tooManyEntries();
  return names.some((name) => pathParts(name).length > limits.nesting) ? unreadable.tooDeep('folders') : undefined;
}

/** The names in a zip. Refuses it if the wanted entries would unzip to more than the limit. */
export function listZip(bytes: Uint8Array, wanted: Wanted = () => true, inspect?: Inspector): string[] {
  const names: string[] = [];
  let declared = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (names.push(name) > limits.zipEntries) throw unreadable.tooManyEntries();
        if (wanted(name)) declared += originalSize;
        return false;
      },
    });
  } catch (error) {
    throw error instanceof UnreadableFile ? error : unreadable.damaged();
  }
  const fault = faultInNames(names);
  if (fault) throw fault;
  if (declared > limits.unzippedBytes) throw unreadable.tooManyUnzippedBytes();
  if ((bytes[6] ?? 0) & 1) throw unreadable.encrypted();
  if (inspect || mayPassLimit(bytes)) measure(bytes, wanted, inspect);
  return names;
}

/** Every name in a zip, with the content of the wanted entries. */
export function readZip(bytes: Uint8Array, wanted: Wanted): { name: string; bytes?: Uint8Array }[] {
  const names = listZip(bytes, wanted);
  try {
    const contents = unzipSync(bytes, { filter: ({ name }) => wanted(name) });
    return names.map((name) => ({ name, bytes: wanted(name) ? contents[name] : undefined }));
  } catch {
    throw unreadable.damaged();
  }
}

/** The sizes in a zip's directory can be false, so the entries are also inflated, counted and thrown away. */
function measure(bytes: Uint8Array, wanted: Wanted, inspect?: Inspector): void {
  let inflated = 0;
  let refusal: UnreadableFile | undefined;
  const stream = new Unzip((entry) => {
    if (!wanted(entry.name)) return;
    const show = inspect?.(entry.name);
    if (!show && !mayPassLimit(bytes)) return;
    entry.ondata = (error, chunk) => {
      // The library hands back what this function threw.
      if (error instanceof UnreadableFile) refusal ??= error;
      if (error || refusal) return;
      inflated += chunk.length;
      if (inflated > limits.unzippedBytes) throw unreadable.tooManyUnzippedBytes();
      show?.(chunk);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && !refusal; at += CHUNK_BYTES)
      stream.push(bytes.subarray(at, at + CHUNK_BYTES));
  } catch (error) {
    // Other damage is for the real reader to judge.
    if (error instanceof UnreadableFile) throw error;
  }
  if (refusal) throw refusal;
}
