import { cellosaurusReader } from './cellosaurus';
import { ncbiReader } from './ncbi';
import { oboReader } from './obo';
import type { Reader } from './reader';
import { tableReader } from './table';

/** The reader for a text that starts so. A file's name says too little. */
export function readerFor(start: string): Reader {
  if (/^(format-version:|\[Term\][ \t]*$)/m.test(start)) return oboReader();
  if (/^\s*\d+\t\|\t/.test(start)) return ncbiReader('names.dmp');
  if (/^ID {3}\S.*\r?\nAC {3}/m.test(start) || /^[ \t]*Description: Cellosaurus/m.test(start))
    return cellosaurusReader();
  return tableReader();
}
