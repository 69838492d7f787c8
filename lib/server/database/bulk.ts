import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { remembering } from '@/lib/collections';

const CHUNK_CHARACTERS = 1 << 16;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export type CopyValue = string | number | boolean | null | undefined | readonly number[] | readonly string[];

/**
 * Runs one statement over many rows, which it reads as `given`. `shape` lists their fields with SQL types.
 * Neither `shape` nor `statement` may hold anything that a user wrote.
 */
export async function forRows<Result extends pg.QueryResultRow>(
  client: pg.ClientBase,
  rows: readonly object[],
  shape: string,
  statement: string,
): Promise<Result[]> {
  if (rows.length === 0) return [];
  const sql = `WITH given AS (SELECT * FROM jsonb_to_recordset($1) AS given(${shape})) ${statement}`;
  return (await client.query<Result>(sql, [JSON.stringify(rows)])).rows;
}

const escape = (text: string) => text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? '');
const arrayItem = remembering((text) => escape(`"${text.replace(/["\\]/g, '\\$&')}"`));

function field(value: CopyValue): string | number | boolean {
  if (typeof value === 'string') return escape(value);
  if (value == null || Number.isNaN(value)) return '\\N';
  if (typeof value !== 'object') return value;
  return `{${(typeof value[0] === 'string' ? (value as string[]).map(arrayItem) : value).join()}}`;
}

function* chunksOf(rows: Iterable<CopyValue[]>): Iterable<string> {
  let chunk = '';
  for (const row of rows) {
    chunk += `${row.map(field).join('\t')}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Streams any number of rows into a table with one statement. NaN is stored as null, but not in an array. */
export function copyRows(client: pg.ClientBase, tableAndColumns: string, rows: Iterable<CopyValue[]>): Promise<void> {
  return copyBatches(client, tableAndColumns, [rows]);
}

/** The same, for rows that arrive some at a time. */
export async function copyBatches(
  client: pg.ClientBase,
  tableAndColumns: string,
  batches: AsyncIterable<Iterable<CopyValue[]>> | Iterable<CopyValue[]>[],
): Promise<void> {
  async function* chunks(): AsyncIterable<string> {
    for await (const rows of batches) yield* chunksOf(rows);
  }
  await pipeline(chunks(), client.query(copyFrom(`COPY ${tableAndColumns} FROM STDIN`)));
}
