import type pg from 'pg';
import type { LoadPlan } from '@/lib/study-doc/load/plan';
import { copyRows, forRows, type CopyValue } from '../database/bulk';

const JOIN_NAMES = 'JOIN sample s ON s.name = given.sample JOIN sequence q ON q.name = given.sequence';

export async function writeFiles(
  client: pg.ClientBase,
  { peakFiles, scanFiles, columns, retiredColumns }: LoadPlan,
  contents: Map<string, Uint8Array>,
): Promise<void> {
  function* withContent(): Iterable<CopyValue[]> {
    for (const { sha1, path, format, sources } of peakFiles) {
      yield [
        sha1,
        path,
        format,
        JSON.stringify(sources),
        `\\x${Buffer.from(contents.get(sha1) ?? []).toString('hex')}`,
      ];
    }
  }
  if (peakFiles.length > 0) await copyRows(client, 'stored_file (sha1, path, format, sources, content)', withContent());

  const rawFiles = scanFiles.map(({ rawSha1: sha1, rawName: path }) => ({ sha1, path, format: 'ms_raw' }));
  await forRows(
    client,
    [...scanFiles, ...rawFiles],
    'sha1 text, path text, format text',
    'INSERT INTO stored_file (sha1, path, format) SELECT * FROM given ON CONFLICT DO NOTHING',
  );
  await forRows(
    client,
    columns,
    '"fileSha1" char(40), header text, sample text, sequence text',
    `INSERT INTO peak_column (file_id, header, sample_id, sequence_id)
     SELECT f.id, header, s.id, q.id FROM given JOIN stored_file f ON f.sha1 = "fileSha1" ${JOIN_NAMES.replaceAll('JOIN', 'LEFT JOIN')}
     ON CONFLICT (file_id, header) DO UPDATE SET sample_id = EXCLUDED.sample_id, sequence_id = EXCLUDED.sequence_id`,
  );
  await forRows(
    client,
    retiredColumns,
    '"fileSha1" char(40), sample text',
    `UPDATE peak_column c SET sample_id = NULL, sequence_id = NULL FROM given, stored_file f, sample s
     WHERE f.sha1 = "fileSha1" AND s.name = given.sample AND c.file_id = f.id AND c.sample_id = s.id`,
  );
}

/**
 * Adds the runs, and settles which one each sample's peaks belong to in each sequence: its one mzXML file, or else the
 * placeholder. So the order in which files arrive makes no difference. Returns that run by sample and sequence.
 */
async function writeRuns(
  client: pg.ClientBase,
  { runs, measured }: LoadPlan,
): Promise<Map<string, { run: number; sample: number }>> {
  await forRows(
    client,
    runs.map(({ sample, sequence, scan }) => ({ ...scan, sample, sequence })),
    'sample text, sequence text, sha1 char(40), "rawSha1" char(40), polarity polarity, "lowMz" float8, "highMz" float8',
    `INSERT INTO ms_run (sample_id, sequence_id, scan_file_id, raw_file_id, polarity, low_mz, high_mz)
     SELECT s.id, q.id, (SELECT id FROM stored_file WHERE sha1 = given.sha1), (SELECT id FROM stored_file WHERE sha1 = "rawSha1"), polarity, "lowMz", "highMz"
     FROM given ${JOIN_NAMES}`,
  );
  const pairs = new Map(
    [...runs, ...measured].map(({ sample, sequence }) => [`${sample}\n${sequence}`, { sample, sequence }]),
  );
  const homes = await forRows<{ pair: string; sample: number; sequence: number; run: number | null }>(
    client,
    [...pairs.values()],
    'sample text, sequence text',
    `SELECT s.name || E'\\n' || q.name AS pair, s.id AS sample, q.id AS sequence,
       CASE WHEN count(r.scan_file_id) = 1 THEN max(r.id) FILTER (WHERE r.scan_file_id IS NOT NULL) ELSE max(r.id) FILTER (WHERE r.scan_file_id IS NULL) END AS run
     FROM given ${JOIN_NAMES} JOIN ms_run r ON r.sample_id = s.id AND r.sequence_id = q.id GROUP BY s.id, q.id`,
  );
  const others = 'r.sample_id = given.sample AND r.sequence_id = given.sequence AND r.id <> given.run';
  const shape = 'sample int, sequence int, run int';
  await forRows(
    client,
    homes,
    shape,
    `UPDATE peak_group g SET run_id = given.run FROM given JOIN ms_run r ON ${others} WHERE g.sample_id = r.sample_id AND g.run_id = r.id`,
  );
  await forRows(client, homes, shape, `DELETE FROM ms_run r USING given WHERE ${others} AND r.scan_file_id IS NULL`);
  return new Map(homes.map(({ pair, sample, run }) => [pair, { sample, run: run ?? 0 }]));
}

/** Deletes the peak groups with these ids, or of these samples, and the peaks that had no others. Returns how many groups. */
export async function deleteGroups(client: pg.ClientBase, column: 'id' | 'sample_id', ids: number[]): Promise<number> {
  const { rows } = await client.query<{ count: number; peaks: number[] | null }>(
    `WITH gone AS (DELETE FROM peak_group WHERE ${column} = ANY($1) RETURNING peak_id)
     SELECT count(*)::int, array_agg(DISTINCT peak_id) AS peaks FROM gone`,
    [ids],
  );
  await client.query(
    'DELETE FROM peak p WHERE id = ANY($1) AND NOT EXISTS (SELECT FROM peak_group WHERE peak_id = p.id)',
    [rows[0]?.peaks],
  );
  return rows[0]?.count ?? 0;
}

export async function writePeaks(client: pg.ClientBase, plan: LoadPlan): Promise<void> {
  const { peaks, removedGroupIds } = plan;
  if (removedGroupIds.length > 0) await deleteGroups(client, 'id', removedGroupIds);
  const homes = await writeRuns(client, plan);
  if (peaks.length === 0) return;

  const { rows } = await client.query<{ next: number }>('SELECT coalesce(max(id), 0) + 1 AS next FROM peak');
  const firstId = rows[0]?.next ?? 1;
  await forRows(
    client,
    peaks.map((peak, at) => ({ ...peak, id: firstId + at, groups: undefined })),
    'id int, "fileSha1" char(40), name text, key text, occurrence int, formula text, compounds text[]',
    `, added AS (INSERT INTO peak (id, file_id, name, key, occurrence, formula)
       SELECT id, (SELECT id FROM stored_file WHERE sha1 = "fileSha1"), name, key, occurrence, formula FROM given)
     INSERT INTO peak_compound (peak_id, compound_id)
     SELECT id, (SELECT id FROM compound WHERE name = each) FROM given, unnest(compounds) AS each`,
  );

  function* groups(): Iterable<CopyValue[]> {
    for (const [at, { key, groups: own }] of peaks.entries())
      for (const { sample, sequence, total, elements, enrichments, labels, corrected, raw, medMz, medRt } of own) {
        const home = homes.get(`${sample}\n${sequence}`);
        yield [
          home?.sample,
          home?.run,
          firstId + at,
          key,
          total,
          elements,
          enrichments,
          labels,
          corrected,
          raw,
          medMz,
          medRt,
        ];
      }
  }
  await copyRows(
    client,
    `peak_group (sample_id, run_id, peak_id, key, total_abundance, elements, enrichment_fractions,
       labels, corrected_abundances, raw_abundances, med_mzs, med_rts)`,
    groups(),
  );
}
