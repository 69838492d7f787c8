// What the public schema holds is asked of PostgreSQL, so a new table needs no change here.
import pg from 'pg';
import { HISTORY_TABLE, type Migration } from '../database/migrate';
import type { Manifest, StoredTable } from './format';

export const quoted = pg.escapeIdentifier;

const notOfAnExtension = (oid: string) => `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${oid} AND deptype = 'e')`;
const OWN_RELATION = `relnamespace = 'public'::regnamespace AND ${notOfAnExtension('pg_class.oid')}`;

/** `"term" ("id", "name")`, as COPY wants it. */
export function withColumns({ name, columns }: StoredTable): string {
  return `${quoted(name)} (${columns.map((column) => quoted(column.name)).join(', ')})`;
}

/** Without the migrations' history, and without columns that PostgreSQL computes. */
export async function listTables(client: pg.ClientBase): Promise<StoredTable[]> {
  const { rows } = await client.query<StoredTable>(
    `SELECT relname AS name,
        json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
      FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
      WHERE relkind = 'r' AND relname <> $1 AND ${OWN_RELATION} GROUP BY relname ORDER BY relname`,
    [HISTORY_TABLE],
  );
  return rows;
}

export async function listSequences(client: pg.ClientBase): Promise<Manifest['sequences']> {
  const names = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class WHERE relkind = 'S' AND ${OWN_RELATION} ORDER BY relname`,
  );
  const sequences: Manifest['sequences'] = [];
  for (const { name } of names.rows) {
    const { rows } = await client.query<Manifest['sequences'][number]>(
      `SELECT $1::text AS name, last_value::text AS value, is_called AS "isCalled" FROM ${quoted(name)}`,
      [name],
    );
    sequences.push(...rows);
  }
  return sequences;
}

/** Drops what these migrations name, one by one: the role may not own the schema, and others may keep things in it. */
export async function dropMigrated(client: pg.ClientBase, applied: Migration[]): Promise<void> {
  const words = applied.flatMap(({ sql }) => sql.match(/\w+/g) ?? []);
  const { rows } = await client.query<{ kind: string; identity: string }>(
    `SELECT found.type AS kind, found.identity FROM (
        SELECT tableoid, oid, relname FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'S')
        UNION ALL SELECT tableoid, oid, typname FROM pg_type WHERE typtype IN ('e', 'd')
        UNION ALL SELECT tableoid, oid, proname FROM pg_proc
      ) AS object (catalog, id, name), pg_identify_object(catalog, id, 0) AS found
      WHERE object.name = ANY($1) AND found.schema = 'public' AND ${notOfAnExtension('object.id')}`,
    [[...new Set([HISTORY_TABLE, ...words])]],
  );
  for (const { kind, identity } of rows) await client.query(`DROP ${kind} IF EXISTS ${identity} CASCADE`);
}

/** A table or column that someone added beside ours has no migration. It comes back with its values, and no more. */
export async function addMissing(client: pg.ClientBase, tables: StoredTable[]): Promise<void> {
  const present = new Map((await listTables(client)).map(({ name, columns }) => [name, columns]));
  for (const table of tables) {
    const known = present.get(table.name);
    if (!known) await client.query(`CREATE TABLE ${quoted(table.name)} ()`);
    for (const { name, type } of table.columns.filter((column) => !known?.some((own) => own.name === column.name))) {
      // No SQL is taken from the file: the type is written as PostgreSQL names it.
      const { rows } = await client.query<{ type: string }>('SELECT format_type(to_regtype($1), -1) AS type', [type]);
      await client.query(`ALTER TABLE ${quoted(table.name)} ADD ${quoted(name)} ${rows[0]?.type ?? 'text'}`);
    }
  }
}

/**
 * Lets `action` fill tables in any order. Only a superuser can switch foreign keys off, so they are dropped and added
 * again, which also checks them.
 */
export async function withoutKeysAndTriggers(client: pg.ClientBase, action: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ off: string; on: string }>(
    `SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname) AS off,
        format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(pg_constraint.oid)) AS on
      FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid WHERE contype = 'f' AND conparentid = 0 AND ${OWN_RELATION}
    UNION ALL SELECT format('ALTER TABLE %I DISABLE TRIGGER %I', relname, tgname), format('ALTER TABLE %I ENABLE TRIGGER %I', relname, tgname)
      FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid WHERE NOT tgisinternal AND tgenabled = 'O' AND ${OWN_RELATION}`,
  );
  for (const { off } of rows) await client.query(off);
  await action();
  for (const { on } of rows) await client.query(on);
}
