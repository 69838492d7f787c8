import { constants } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { AppError, causeOf } from '@/lib/server/errors';
import { limits } from '@/lib/tables/limits';
import { compareText } from '@/lib/tables/text';

function attempt<T>(verb: string, target: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new AppError('environment', `Cannot ${verb} ${target}: ${causeOf(error)}.`);
  }
}

export function isFolder(target: string): boolean {
  return attempt('read', target, () => fs.statSync(target).isDirectory());
}

/** A file's content. One past every limit is not read: zeros of its length, which take no memory, get it refused. */
export function readBytes(file: string): Uint8Array {
  return attempt('read', file, () => {
    const { size } = fs.statSync(file);
    return size > limits.requestBytes ? new Uint8Array(Math.min(size, constants.MAX_LENGTH)) : fs.readFileSync(file);
  });
}

/** The files below a folder, as relative paths with `/`. Links to folders are not followed, so there are no loops. */
export function listFolder(folder: string, within = ''): string[] {
  const here = path.join(folder, within);
  const entries = attempt('read', here, () => fs.readdirSync(here, { withFileTypes: true }));
  return entries
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const relative = within + entry.name;
      if (entry.isDirectory()) return entry.name.startsWith('.') ? [] : listFolder(folder, `${relative}/`);
      return fs.statSync(path.join(folder, relative), { throwIfNoEntry: false })?.isFile() ? relative : [];
    });
}

/** Writes under another name first, so that an interruption leaves the old file and not half a new one. */
export function writeWhole(file: string, content: Uint8Array | string): void {
  const unfinished = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  attempt('write', file, () => {
    try {
      fs.writeFileSync(unfinished, content, { flush: true });
      fs.renameSync(unfinished, file);
    } finally {
      fs.rmSync(unfinished, { force: true });
    }
  });
}

export function isSameFile(a: string, b: string): boolean {
  return fs.existsSync(a) && fs.existsSync(b) && fs.realpathSync(a) === fs.realpathSync(b);
}
