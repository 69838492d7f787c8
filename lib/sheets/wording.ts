import { distinct } from '@/lib/collections';
import { formatCount } from '@/lib/tables/limits';
import type { Problem } from './finding';

const LONGEST_QUOTE = 120;

export function quote(text: string | number | boolean): string {
  const written = String(text);
  return `"${written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE)}…` : written}"`;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** `a, b and c`, or `a, b, c and 4 more`. */
export function listWords(words: readonly string[], { joiner = 'and', most = 5 } = {}): string {
  const parts = words.length > most ? [...words.slice(0, most), `${formatCount(words.length - most)} more`] : words;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${joiner} ${parts.at(-1)}`;
}

export function listQuoted(words: readonly string[], options?: { joiner?: string; most?: number }): string {
  return listWords(words.map(quote), options);
}

/** `row 3`, or `rows 2-5 and 9`. */
export function describeRows(rows: readonly number[]): string {
  const sorted = distinct(rows).sort((a, b) => a - b);
  const runs: [number, number][] = [];
  for (const row of sorted) {
    const last = runs.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  const written = runs.map(([from, to]) => (from === to ? String(from) : `${from}-${to}`));
  return `${sorted.length === 1 ? 'row' : 'rows'} ${listWords(written, { most: 8 })}`;
}

/** `study.xlsx › Samples › Tissue, rows 14-25` */
export function describePlaces(problem: Problem): string {
  const [{ file, sheet }] = problem;
  const columns = distinct(problem.flatMap(({ column }) => column ?? []));
  const rows = problem.flatMap(({ row }) => row ?? []);
  const path = [file, sheet, listWords(columns, { most: 3 })].filter(Boolean).join(' › ');
  return rows.length > 0 ? `${path}, ${describeRows(rows)}` : path;
}
