import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { pipeline } from 'node:stream';
import { buffer, json } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { AppError, causeOf, isAppError } from '../errors';
import { CHECKSUM_BYTES, LENGTH_BYTES, manifestSchema, SIGNATURE, SIGNATURE_START, type Manifest } from './format';

const DAMAGED = 'it is damaged or cut short. Copy it again, or use another backup. Nothing was changed.';

export interface BackupFile {
  manifest: Manifest;
  /** The rows of the next table in the manifest. */
  nextSection(): AsyncIterable<Buffer>;
  /** Fails unless the file ends here, as it was when it was opened. */
  finish(): Promise<void>;
  close(): void;
}

export function refusal(file: string, cause: string): AppError {
  return new AppError('bad-input', `Cannot restore ${file}: ${cause}`);
}

/** Reads the whole file once for its checksum, so that a bad one is refused before a database is touched. */
export async function openBackupFile(file: string): Promise<BackupFile> {
  const end = await verifiedEnd(file).catch((error: unknown) => {
    throw isAppError(error) ? error : new AppError('environment', `Cannot read ${file}: ${causeOf(error)}.`);
  });
  const content = pipeline(bytesOf(file, SIGNATURE.length, end), createGunzip(), () => undefined);
  const chunks: AsyncIterator<Buffer, undefined> = content[Symbol.asyncIterator]();
  let unread: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    if (unread.length === 0) unread = (await chunks.next()).value ?? unread;
    return unread.length > 0;
  }
  async function* take(count: number): AsyncIterable<Buffer> {
    for (let left = count; left > 0;) {
      if (!(await hasMore())) throw refusal(file, DAMAGED);
      const piece = unread.subarray(0, left);
      [unread, left] = [unread.subarray(piece.length), left - piece.length];
      yield piece;
    }
  }
  async function nextLength(): Promise<number> {
    const pieces: Buffer[] = [];
    for await (const piece of take(LENGTH_BYTES)) pieces.push(piece);
    return Buffer.concat(pieces).readUInt32BE();
  }
  async function* nextSection(): AsyncIterable<Buffer> {
    for (let length = await nextLength(); length > 0; length = await nextLength()) yield* take(length);
  }
  async function finish(): Promise<void> {
    if (await hasMore()) throw refusal(file, DAMAGED);
  }

  try {
    const manifest = manifestSchema.parse(await json(nextSection()));
    return { manifest, nextSection, finish, close: () => content.destroy() };
  } catch {
    content.destroy();
    throw refusal(file, DAMAGED);
  }
}

const bytesOf = (file: string, start: number, end: number) => fs.createReadStream(file, { start, end: end - 1 });

/** Where the checksum starts. */
async function verifiedEnd(file: string): Promise<number> {
  const start = (await buffer(bytesOf(file, 0, SIGNATURE.length))).toString('latin1');
  if (start === '') throw refusal(file, 'it is empty.');
  if (!SIGNATURE.startsWith(start))
    throw refusal(
      file,
      start.startsWith(SIGNATURE_START)
        ? 'it was written by a newer StudyDock. Upgrade this one. Nothing was changed.'
        : 'it is not a file that "studydock backup" wrote.',
    );
  const end = fs.statSync(file).size - CHECKSUM_BYTES;
  if (end <= SIGNATURE.length) throw refusal(file, DAMAGED);
  const hash = createHash('sha256');
  for await (const chunk of bytesOf(file, 0, end)) hash.update(chunk as Buffer);
  if (!hash.digest().equals(await buffer(bytesOf(file, end, end + CHECKSUM_BYTES)))) throw refusal(file, DAMAGED);
  return end;
}
