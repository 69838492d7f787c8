import type pg from 'pg';
import { IN_USE } from './vocabularies';

const PAGE_TERMS = 25_000;
const LINE = `jsonb_build_array(id, code, name, kept_synonyms || source_synonyms || own_synonyms, hidden_synonyms)::text`;

/** The terms in use, in the order of their ids, as `termsIn` reads them. */
export async function* termPages(pool: pg.Pool, header: string): AsyncIterable<string> {
  const sql = `SELECT max(id) AS last, string_agg(${LINE}, E'\\n' ORDER BY id) AS page
    FROM (SELECT * FROM term WHERE header = $1 AND status = ANY($2) AND id > $3 ORDER BY id LIMIT ${PAGE_TERMS}) AS term`;
  for (let after = 0; ;) {
    const [row] = (await pool.query<{ last: number | null; page: string }>(sql, [header, IN_USE, after])).rows;
    if (!row?.last) return;
    after = row.last;
    yield row.page;
  }
}

/** The terms that changed after a revision, and a page of those of them that are still in use. */
export async function changesAfter(
  pool: pg.Pool,
  header: string,
  revision: number,
): Promise<{ ids: number[]; page: string }> {
  const sql = `SELECT coalesce(array_agg(id), '{}') AS ids, coalesce(string_agg(${LINE}, E'\\n' ORDER BY id) FILTER (WHERE status = ANY($2)), '') AS page
    FROM term WHERE header = $1 AND status = ANY($2 || '{withdrawn,merged}'::text[]) AND revision > $3`;
  const { rows } = await pool.query<{ ids: number[]; page: string }>(sql, [header, IN_USE, revision]);
  return rows[0] ?? { ids: [], page: '' };
}
