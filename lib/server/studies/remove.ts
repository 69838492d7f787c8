import type { StoringContext } from '../context';
import { withWriteLock } from '../database/write-lock';
import { findStudy } from './find-study';
import { deleteGroups } from './write-peaks';

/**
 * Removes a study with its animals, samples and peaks, and the sequences and files that only they used.
 * An animal that another study has too is kept whole, and so is the catalog.
 */
export function removeStudy({ db, pool }: StoringContext, name: string): Promise<Record<string, number>> {
  return withWriteLock(pool, async (client) => {
    const { id } = await findStudy(db, name);
    const ids = async (sql: string, values: unknown[]) =>
      (await client.query<{ id: number }>(sql, values)).rows.map((row) => row.id);
    const remove = async (sql: string, list: number[]) =>
      (await client.query(`DELETE FROM ${sql}`, [list])).rowCount ?? 0;

    const animals = await ids(
      'SELECT animal_id AS id FROM study_animal a WHERE study_id = $1 AND NOT EXISTS (SELECT FROM study_animal WHERE animal_id = a.animal_id AND study_id <> $1)',
      [id],
    );
    const samples = await ids('SELECT id FROM sample WHERE animal_id = ANY($1)', [animals]);
    const sequences = await ids('SELECT DISTINCT sequence_id AS id FROM ms_run WHERE sample_id = ANY($1)', [samples]);
    const files = await ids(
      'SELECT file_id AS id FROM peak_column WHERE sample_id = ANY($1) UNION SELECT unnest(ARRAY[scan_file_id, raw_file_id]) FROM ms_run WHERE sample_id = ANY($1)',
      [samples],
    );

    return {
      peak_groups: await deleteGroups(client, 'sample_id', samples),
      samples: await remove('sample WHERE id = ANY($1)', samples),
      animals: await remove('animal WHERE id = ANY($1)', animals),
      studies: await remove('study WHERE id = ANY($1)', [id]),
      sequences: await remove(
        'sequence q WHERE id = ANY($1) AND NOT EXISTS (SELECT FROM ms_run WHERE sequence_id = q.id)',
        sequences,
      ),
      files: await remove(
        `stored_file f WHERE id = ANY($1) AND NOT EXISTS (SELECT FROM peak_column WHERE file_id = f.id AND sample_id IS NOT NULL)
           AND NOT EXISTS (SELECT FROM peak WHERE file_id = f.id)
           AND NOT EXISTS (SELECT FROM ms_run WHERE scan_file_id = f.id) AND NOT EXISTS (SELECT FROM ms_run WHERE raw_file_id = f.id)`,
        files,
      ),
    };
  });
}
