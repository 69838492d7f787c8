import type pg from 'pg';
import { distinct, groupBy } from '@/lib/collections';
import { publicId } from '@/lib/matching/term';
import { HEADERS } from '@/lib/sample-sheet/headers';
import type { Receipt, SampleStudy, StudySummary } from '@/lib/sample-sheet/schemas';
import { quote } from '@/lib/sheets/wording';
import type { StoringContext } from '../context';
import { copyRows } from '../database/bulk';
import { inTransaction } from '../database/write-lock';
import { AppError } from '../errors';
import { termsNamed } from '../vocabulary/add-terms';
import { stampOf } from '../vocabulary/vocabularies';

export interface NewValue {
  sample: number;
  header: string;
  position: number;
  written: string;
  value: string;
  termId?: number;
}

export interface NewStudy {
  author: string;
  requestKey?: string;
  labels: string[];
  positions: number;
  otherColumns?: SampleStudy['other_columns'];
  values: NewValue[];
}

/** Ten digits of seconds and five decimals are the 15 that survive a JSON number. */
const TICKS_PER_SECOND = 100_000;

/** As SMetaS has it: the letters of the name, in lower case. */
export function authorIdOf(name: string): string {
  return name.normalize('NFC').replace(/\P{L}/gu, '').toLowerCase();
}

/** The time, or if an earlier study has that or a later one, the next tick. Its row stays locked until the transaction ends. */
export async function nextStudyId(client: pg.ClientBase): Promise<string> {
  const { rows } = await client.query<{ value: number }>(
    `INSERT INTO setting VALUES ('last-sample-study', to_jsonb($1::bigint))
      ON CONFLICT (key) DO UPDATE SET value = to_jsonb(greatest($1, setting.value::bigint + 1)) RETURNING value`,
    [Date.now() * (TICKS_PER_SECOND / 1000)],
  );
  return String((rows[0]?.value ?? 0) / TICKS_PER_SECOND);
}

export async function insertStudy(client: pg.ClientBase, id: string, study: NewStudy): Promise<Receipt> {
  const receipt = { author_id: authorIdOf(study.author), study_id: id };
  if (study.labels.length === 0) return receipt;
  await client.query(
    'INSERT INTO sample_study (id, author_id, author_name, request_key, labels, positions, other_columns) VALUES ($1, $2, $3, $4, $5, $6, $7)',
    [
      id,
      receipt.author_id,
      study.author,
      study.requestKey,
      study.labels,
      study.positions,
      JSON.stringify(study.otherColumns ?? []),
    ],
  );
  const rows = study.values.map(({ sample, header, position, written, value, termId }) => [
    id,
    sample,
    header,
    position,
    written,
    value,
    termId,
  ]);
  await copyRows(client, 'sample_value (study_id, sample, header, position, written, value, term_id)', rows);
  return receipt;
}

/** Stores values that a program has standardised. One that is a term's name is linked to it; none is checked. */
export async function storeGivenStudy(
  context: StoringContext,
  author: string,
  samples: Partial<Record<string, (string | null)[]>>[],
): Promise<Receipt> {
  const cells = samples.flatMap((own, sample) =>
    Object.entries(own).map(([header, texts = []]) => ({ sample, header, texts })),
  );
  const values: NewValue[] = cells.flatMap(({ sample, header, texts }) =>
    texts.flatMap((value, position) => (value === null ? [] : { sample, header, position, written: value, value })),
  );
  const curated = [...groupBy(values, ({ header }) => header)].filter(
    ([header]) => HEADERS.get(header)?.kind === 'term',
  );
  for (const [header] of curated) await stampOf(context, header);

  return inTransaction(context.pool, async (client) => {
    for (const [header, own] of curated) {
      const names = distinct(own.map(({ value }) => value));
      const ids = new Map(
        (await termsNamed(client, header, names, { exactly: true })).map((id, at) => [names[at], id]),
      );
      for (const value of own) value.termId = ids.get(value.value);
    }
    const positions = cells.reduce((most, { texts }) => Math.max(most, texts.length), 1);
    return insertStudy(client, await nextStudyId(client), {
      author,
      labels: samples.map((_, at) => String(at + 1)),
      positions,
      values,
    });
  });
}

export async function listAuthors({ db }: StoringContext): Promise<{ author_id: string }[]> {
  const authors = await db.sampleStudy.groupBy({ by: ['authorId'], orderBy: { authorId: 'asc' } });
  return authors.map(({ authorId }) => ({ author_id: authorId }));
}

/** Oldest first. */
export async function listStudies({ pool }: StoringContext, authorId?: string): Promise<StudySummary[]> {
  const { rows } = await pool.query<Omit<StudySummary, 'submitted'> & { submitted: Date }>(
    `SELECT id AS study_id, author_id, author_name AS author, created_at AS submitted, cardinality(labels) AS samples
      FROM sample_study WHERE $1::text IS NULL OR author_id = $1 ORDER BY id::numeric`,
    [authorId],
  );
  return rows.map((row) => ({ ...row, submitted: row.submitted.toISOString() }));
}

export async function findStudy({ db, pool }: StoringContext, id: string | number): Promise<SampleStudy | undefined> {
  const study = await db.sampleStudy.findUnique({ where: { id: String(Number(id)) } });
  if (!study) return undefined;
  const { rows } = await pool.query<
    Omit<NewValue, 'termId'> & { term_id: number | null; code: string | null; status: string }
  >(
    `SELECT sample, sample_value.header, position, written, coalesce(name, value) AS value, term_id, code, status
      FROM sample_value LEFT JOIN term ON term.id = term_id WHERE study_id = $1 ORDER BY sample, header, position`,
    [study.id],
  );
  const bySample = groupBy(rows, ({ sample }) => sample);
  return {
    study_id: study.id,
    author_id: study.authorId,
    author: study.authorName,
    submitted: study.createdAt.toISOString(),
    positions: study.positions,
    other_columns: study.otherColumns as SampleStudy['other_columns'],
    samples: study.labels.map((label, at) => ({
      label,
      values: (bySample.get(at) ?? []).map(({ header, position, written, value, term_id, code, status }) => ({
        header,
        position,
        written,
        value,
        ...(term_id !== null && { id: publicId({ id: term_id, code }), term_id, status }),
      })),
    })),
  };
}

export async function requireStudy(context: StoringContext, id: string): Promise<SampleStudy> {
  const study = await findStudy(context, id);
  if (!study) throw new AppError('not-found', `There is no study ${quote(id)}.`);
  return study;
}
