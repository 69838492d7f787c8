// Tracers, infusates and sequences are named after their parts, so they follow when a part is renamed or merged.
import type pg from 'pg';
import { mixtureName } from '@/lib/chemistry/infusate-names';
import { tracerName, type Tracer } from '@/lib/chemistry/tracer-names';
import { groupBy } from '@/lib/collections';
import { quote } from '@/lib/sheets/wording';
import { sequenceName, type Run } from '@/lib/study-doc/run-names';
import { forRows } from '../database/bulk';
import { AppError } from '../errors';

interface Named {
  id: number;
  name: string;
}

/** Of records that come to have one name, the oldest stays, and `absorb` gives it what the others had. */
async function rename(
  client: pg.ClientBase,
  table: string,
  records: Named[],
  absorb: (kept: Named, goneId: number) => Promise<unknown>,
): Promise<void> {
  const groups = [...groupBy(records, ({ name }) => name).values()];
  for (const [kept, ...others] of groups) {
    for (const { id } of others) {
      await absorb(kept, id);
      await client.query(`DELETE FROM ${table} WHERE id = $1`, [id]);
    }
  }
  await forRows(
    client,
    groups.map(([kept]) => kept),
    'id int, name text',
    `UPDATE ${table} own SET name = given.name FROM given WHERE own.id = given.id AND own.name <> given.name`,
  );
}

export async function renameTracersAndInfusates(client: pg.ClientBase): Promise<void> {
  const tracers = await client.query<Tracer & { id: number }>(
    `SELECT t.id, c.name AS compound,
        json_agg(json_build_object('element', element, 'massNumber', mass_number, 'count', count, 'positions', positions)) AS labels
      FROM tracer t JOIN compound c ON c.id = t.compound_id JOIN tracer_label l ON l.tracer_id = t.id GROUP BY t.id, c.name ORDER BY t.id`,
  );
  await rename(
    client,
    'tracer',
    tracers.rows.map((tracer) => ({ id: tracer.id, name: tracerName(tracer) })),
    async (kept, gone) => {
      const both = await client.query(
        'SELECT FROM infusate_tracer WHERE tracer_id IN ($1, $2) GROUP BY infusate_id HAVING count(*) > 1',
        [kept.id, gone],
      );
      if (both.rowCount)
        throw new AppError('conflict', `An infusate would then have ${quote(kept.name)} twice. Nothing was changed.`);
      await client.query('UPDATE infusate_tracer SET tracer_id = $1 WHERE tracer_id = $2', [kept.id, gone]);
    },
  );

  const infusates = await client.query<{ id: number; group: string | null; doses: [string, number][] }>(
    `SELECT i.id, group_name AS "group", json_agg(json_build_array(t.name, concentration)) AS doses
      FROM infusate i JOIN infusate_tracer d ON d.infusate_id = i.id JOIN tracer t ON t.id = d.tracer_id GROUP BY i.id ORDER BY i.id`,
  );
  await rename(
    client,
    'infusate',
    infusates.rows.map(({ id, group, doses }) => ({ id, name: mixtureName(group ?? undefined, doses) })),
    (kept, gone) => client.query('UPDATE animal SET infusate_id = $1 WHERE infusate_id = $2', [kept.id, gone]),
  );
}

export async function renameSequences(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<Run & { id: number }>(
    `SELECT q.id, operator, p.name AS protocol, instrument, to_char(date, 'YYYY-MM-DD') AS date
      FROM sequence q JOIN lc_protocol p ON p.id = q.protocol_id ORDER BY q.id`,
  );
  await rename(
    client,
    'sequence',
    rows.map((run) => ({ id: run.id, name: sequenceName(run) })),
    ({ name }) => {
      throw new AppError('conflict', `Two sequences would then both be ${quote(name)}. Nothing was changed.`);
    },
  );
}
