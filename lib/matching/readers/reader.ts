import type { SourceTerm } from '../term';

/** Part of a term. Entries with the same id, or with none the same name, are one term; one that never gets a name is dropped. */
export interface Entry extends Partial<SourceTerm> {
  /** For a file that holds several vocabularies: the ontology's prefix, or a table's header. */
  group?: string;
}

/** What a file says of itself. */
export interface About {
  version?: string;
  licence?: string;
  /** The group that the file is mainly of. */
  group?: string;
  /** Entries that name no real thing, and were left out. */
  leftOut?: number;
}

/** Takes a file a line at a time, so that none is too large. */
export interface Reader {
  format: 'obo' | 'ncbi' | 'cellosaurus' | 'table';
  about: About;
  /** The entry that this line completes, if any. */
  read(line: string): Entry | undefined;
  /** The last line read must be what follows the last line end, even if that is nothing. */
  end(): Entry | undefined;
}

/** What is wrong with a line. The caller knows the file and the line's number. */
export class BadLine extends Error {}

export const prefixOf = (code: string): string => /^[A-Za-z][A-Za-z0-9.-]*(?=[:_])/.exec(code)?.[0] ?? '';
