import type pg from 'pg';

/** Remembers that `alias` now means `name`, as does whatever meant `alias`. */
export async function recordAlias(client: pg.ClientBase, kind: string, alias: string, name: string): Promise<void> {
  await client.query('UPDATE catalog_alias SET name = $3 WHERE kind = $1 AND name = $2', [kind, alias, name]);
  await client.query(
    'INSERT INTO catalog_alias VALUES ($1, $2, $3) ON CONFLICT (kind, alias) DO UPDATE SET name = $3',
    [kind, alias, name],
  );
  await client.query('DELETE FROM catalog_alias WHERE kind = $1 AND alias = name', [kind]);
}
