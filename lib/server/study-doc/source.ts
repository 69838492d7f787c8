import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { unreadableFile } from '@/lib/sheets/file-findings';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { unreadable, type UnreadableFile } from '@/lib/tables/errors';
import { limits } from '@/lib/tables/limits';
import { pathParts, relativeToStudyFolder, roleByName } from '@/lib/tables/paths';
import { faultInNames } from '@/lib/tables/zip';
import { isFolder, listFolder, readBytes } from '../disk';
import { AppError } from '../errors';

export interface SourceTable {
  /** Relative to the study folder. */
  path: string;
  read(): Promise<Uint8Array>;
  /** It was handed over by itself, so it is meant to be used. */
  isLoose?: boolean;
}

export interface SourceScan {
  path: string;
  /** Missing if only the name is known. */
  open?: () => Promise<AsyncIterable<Uint8Array>>;
}

/** A study's files, wherever they are. Nothing outside it can be reached through it. */
export interface StudySource {
  /** The Study Doc, if it was named. The other files are then listed only if it needs them. */
  document?: SourceTable;
  list(): { tables: SourceTable[]; scans: SourceScan[] };
}

/** A workbook or sheet with the files beside it, a study folder, or a zip of one. */
export async function sourceOnDisk(target: string): Promise<StudySource> {
  const isWhole = isFolder(target);
  if (!isWhole && roleByName(path.basename(target)) === 'zip') return zipSource(path.basename(target), target);
  const folder = isWhole ? target : path.dirname(target);
  const table = (name: string): SourceTable => ({
    path: name.normalize('NFC'),
    read: () => Promise.resolve(readBytes(path.join(folder, name))),
  });
  return {
    document: isWhole ? undefined : table(path.basename(target)),
    list() {
      const names = listFolder(folder);
      const scan = (name: string): SourceScan => ({
        path: name.normalize('NFC'),
        open: () => Promise.resolve(fs.createReadStream(path.join(folder, name))),
      });
      return {
        tables: names.filter((name) => roleByName(name) === 'table').map(table),
        scans: names.filter((name) => roleByName(name) === 'scan').map(scan),
      };
    },
  };
}

/** Uploaded files, whose names may be paths. mzXML files come as names alone. */
export async function sourceInMemory(files: NamedBytes[], scanPaths: string[] = []): Promise<StudySource> {
  const tables: SourceTable[] = [];
  const scans = [...scanPaths];
  for (const { path: name, bytes } of files) {
    if (roleByName(name) === 'zip') {
      const inner = (await zipSource(name, Buffer.from(bytes))).list();
      tables.push(...inner.tables);
      scans.push(...inner.scans.map((scan) => scan.path));
    } else tables.push({ path: name, read: () => Promise.resolve(bytes), isLoose: !name.includes('/') });
  }
  const paths = relativeToStudyFolder([...tables.map((table) => table.path), ...scans]);
  const listing = {
    tables: tables.map((table, at) => ({ ...table, path: paths[at] ?? table.path })),
    scans: paths.slice(tables.length).map((name) => ({ path: name })),
  };
  return { list: () => listing };
}

/** Entries are inflated only when they are read, so a zip may hold gigabytes of mzXML. */
async function zipSource(name: string, content: string | Buffer): Promise<StudySource> {
  const refuse = (fault: UnreadableFile, file = name) =>
    new AppError('bad-input', 'The zip cannot be read.', [unreadableFile(file, fault)]);
  const entries: yauzl.Entry[] = [];
  const zip = await new Promise<yauzl.ZipFile>((resolve, reject) => {
    const opened = (error: Error | null, file: yauzl.ZipFile) => {
      if (error) return reject(error);
      file
        .on('entry', (entry: yauzl.Entry) => entries.push(entry))
        .on('end', () => resolve(file))
        .on('error', reject);
    };
    if (typeof content === 'string') yauzl.open(content, { autoClose: false }, opened);
    else yauzl.fromBuffer(content, opened);
  }).catch(() => {
    throw refuse(unreadable.damaged());
  });

  const fault = faultInNames(entries.map(({ fileName }) => fileName));
  if (fault) throw refuse(fault);
  const useful = entries.filter(({ fileName }) => ['table', 'scan'].includes(roleByName(fileName)));
  const tables = useful.filter(({ fileName }) => roleByName(fileName) === 'table');
  if (useful.some((entry) => entry.isEncrypted())) throw refuse(unreadable.encrypted());
  if (tables.reduce((total, entry) => total + entry.uncompressedSize, 0) > limits.unzippedBytes)
    throw refuse(unreadable.tooManyUnzippedBytes());

  const split = useful.map(({ fileName }) => pathParts(fileName));
  const hasTop = split.every((parts) => parts.length > 1 && parts[0] === split[0]?.[0]);
  const pathOf = ({ fileName }: yauzl.Entry) =>
    pathParts(fileName)
      .slice(hasTop ? 1 : 0)
      .join('/');
  const openStream = promisify(zip.openReadStream.bind(zip)) as (
    entry: yauzl.Entry,
  ) => Promise<AsyncIterable<Uint8Array>>;
  async function* chunksOf(entry: yauzl.Entry): AsyncIterable<Uint8Array> {
    try {
      yield* await openStream(entry);
    } catch {
      throw refuse(unreadable.damaged(), pathOf(entry));
    }
  }
  const listing = {
    tables: tables.map((entry) => ({ path: pathOf(entry), read: () => buffer(chunksOf(entry)) })),
    scans: useful
      .filter(({ fileName }) => roleByName(fileName) === 'scan')
      .map((entry) => ({ path: pathOf(entry), open: () => Promise.resolve(chunksOf(entry)) })),
  };
  return { list: () => listing };
}
