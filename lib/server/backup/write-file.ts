import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { LENGTH_BYTES, SIGNATURE, type Manifest, type Section, type StoredTable } from './format';

const OWNER_ONLY = 0o600;

/** Writes under another name first, so that an interruption leaves the earlier backup and not half a new one. */
export async function writeBackupFile(
  file: string,
  manifest: Manifest,
  rowsOf: (table: StoredTable) => Section,
): Promise<void> {
  // Renaming would replace a device, or the link to a file and not the file.
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not a file');
  const target = existing ? fs.realpathSync(file) : file;

  async function* content(): AsyncIterable<Buffer> {
    yield* framed([Buffer.from(JSON.stringify(manifest))]);
    for (const table of manifest.tables) yield* framed(rowsOf(table));
  }

  const unfinished = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  const descriptor = fs.openSync(unfinished, 'wx', OWNER_ONLY);
  const discard = () => fs.rmSync(unfinished, { force: true });
  process.once('exit', discard);
  try {
    const output = fs.createWriteStream(unfinished, { fd: descriptor, flush: true });
    await pipeline(content(), createGzip({ level: constants.Z_BEST_SPEED }), sealed, output);
    fs.renameSync(unfinished, target);
  } finally {
    process.off('exit', discard);
    discard();
  }
}

async function* framed(section: Section): AsyncIterable<Buffer> {
  for await (const piece of section) {
    if (piece.length === 0) continue;
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(piece.length);
    yield Buffer.concat([length, piece]);
  }
  yield Buffer.alloc(LENGTH_BYTES);
}

async function* sealed(compressed: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const hash = createHash('sha256').update(SIGNATURE);
  yield Buffer.from(SIGNATURE);
  for await (const chunk of compressed) {
    hash.update(chunk);
    yield chunk;
  }
  yield hash.digest();
}
