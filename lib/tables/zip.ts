import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { UnreadableFile, unreadable } from './errors';
import { limits } from './limits';

const MOST_DEFLATE_CAN_EXPAND = 1032;
const CHUNK_BYTES = 16 * 1024;

type Wanted = (name: string) => boolean;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8;
}

/** The names in a zip. Refuses it if the wanted entries would unzip to more than the limit. */
export function listZip(bytes: Uint8Array, wanted: Wanted = () => true): string[] {
  const names: string[] = [];
  let declared = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        names.push(name);
        if (wanted(name)) declared += originalSize;
        return false;
      },
    });
  } catch {
    throw unreadable.damaged();
  }
  if (declared > limits.unzippedBytes) throw unreadable.tooManyUnzippedBytes();
  if ((bytes[6] ?? 0) & 1) throw unreadable.encrypted();
  if (bytes.length * MOST_DEFLATE_CAN_EXPAND > limits.unzippedBytes) refuseUnderstatedSize(bytes, wanted);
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
function refuseUnderstatedSize(bytes: Uint8Array, wanted: Wanted): void {
  let inflated = 0;
  const stream = new Unzip((entry) => {
    if (!wanted(entry.name)) return;
    entry.ondata = (error, chunk) => (inflated += error ? 0 : chunk.length);
    entry.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      stream.push(bytes.subarray(at, at + CHUNK_BYTES));
      if (inflated > limits.unzippedBytes) throw unreadable.tooManyUnzippedBytes();
    }
  } catch (error) {
    // Other damage is for the real reader to judge.
    if (error instanceof UnreadableFile) throw error;
  }
}
