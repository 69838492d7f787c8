import { FILTERS, type Filter, type FilterValues, type StudyList, type StudyQuery } from '@/lib/studies/schemas';
import type { StoringContext } from '../context';

const ANIMALS = 'study_animal m JOIN animal a ON a.id = m.animal_id';
const SAMPLES = 'study_animal m JOIN sample s ON s.animal_id = m.animal_id';
const TRACERS = `${ANIMALS} JOIN infusate_tracer d ON d.infusate_id = a.infusate_id JOIN tracer t ON t.id = d.tracer_id`;
const COMPOUNDS_NAMED =
  'SELECT id FROM compound WHERE lower(name) = $ UNION SELECT compound_id FROM compound_synonym WHERE lower(name) = $';
const MOST_FILTER_VALUES = 5000;

const tracing = (from: string, where: string) => `EXISTS (SELECT FROM ${from} WHERE m.study_id = own.id AND ${where})`;
const GROUPS = `${SAMPLES} JOIN peak_group g ON g.sample_id = s.id JOIN peak_compound l ON l.peak_id = g.peak_id`;
const OF_COMPOUND = `l.compound_id = ANY(ARRAY(${COMPOUNDS_NAMED}))`;
const withTerm = (where: string) =>
  `EXISTS (SELECT FROM sample_value v JOIN term t ON t.id = v.term_id WHERE v.study_id = own.id AND ${where})`;

/** Each filter as a condition on a tracing study, and on a sample study. `$` is its value, in lower case. */
const CONDITIONS: Record<Filter | 'q', [string, string]> = {
  q: [
    "strpos(lower(own.name || ' ' || coalesce(own.description, '')), $) > 0",
    "strpos(lower(own.id || ' ' || own.author_name), $) > 0",
  ],
  tissue: [
    tracing(`${SAMPLES} JOIN tissue t ON t.id = s.tissue_id`, 'lower(t.name) = $'),
    withTerm("v.header = 'organ' AND lower(t.name) = replace($, '_', ' ')"),
  ],
  // Most groups bear their compound's name, which one probe finds; the offset keeps it a probe. Only for the other
  // studies are the compound's groups listed, once.
  compound: [
    `(${tracing(GROUPS, `g.key = $ AND ${OF_COMPOUND} OFFSET 0`)} OR own.id IN (SELECT m.study_id FROM ${GROUPS} WHERE ${OF_COMPOUND} AND g.key <> $))`,
    'false',
  ],
  tracer: [tracing(TRACERS, `(lower(t.name) = $ OR t.compound_id IN (${COMPOUNDS_NAMED}))`), 'false'],
  researcher: [tracing(SAMPLES, 'strpos(lower(s.researcher), $) > 0'), 'strpos(lower(own.author_name), $) > 0'],
  term: [
    tracing(
      `${SAMPLES} JOIN tissue u ON u.id = s.tissue_id JOIN animal a ON a.id = m.animal_id LEFT JOIN treatment t ON t.id = a.treatment_id`,
      '$ IN (lower(u.name), lower(t.name), lower(a.genotype), lower(a.diet), a.sex::text)',
    ),
    withTerm('$ IN (lower(t.name), lower(t.code))'),
  ],
};

const listOf = (name: string, from: string) => `ARRAY(SELECT DISTINCT ${name} FROM ${from} ORDER BY 1)`;
const OWN = 'WHERE m.study_id = page.number';
// As a join, it is planned as a scan of every animal for each study.
const INFUSATES = `ARRAY(SELECT (SELECT infusate_id FROM animal WHERE id = m.animal_id) FROM study_animal m ${OWN})`;

/** Tracing studies and sample studies together, newest first. Only the page's studies are described. */
export async function searchStudies({ pool }: StoringContext, query: StudyQuery): Promise<StudyList> {
  const given = (['q', ...FILTERS] as const).filter((name) => query[name]);
  const where = (side: 0 | 1) =>
    ['true', ...given.map((name, at) => CONDITIONS[name][side].replaceAll('$', `lower($${at + 3}::text)`))].join(
      ' AND ',
    );
  const { rows } = await pool.query<Omit<StudyList['studies'][number], 'loaded'> & { loaded: Date; total: number }>(
    `WITH found AS (
        SELECT 'tracing' AS kind, id::text, id AS number, name, description, loaded_at AS loaded, NULL::int AS samples, NULL AS author FROM study own WHERE ${where(0)}
        UNION ALL SELECT 'samples', id, NULL, 'Samples ' || id, NULL, created_at, cardinality(labels), author_name FROM sample_study own WHERE ${where(1)}
      ), page AS (SELECT *, count(*) OVER ()::int AS total FROM found ORDER BY loaded DESC, id OFFSET $1 LIMIT $2)
      SELECT kind, id, name, description, loaded, total, coalesce(samples, its.count) AS samples,
        CASE WHEN author IS NULL THEN ${listOf('unnest', 'unnest(its.researchers)')} ELSE ARRAY[author] END AS researchers,
        CASE WHEN author IS NULL THEN ${listOf('name', 'tissue WHERE id = ANY(its.tissues)')}
          ELSE ${listOf('t.name', "sample_value v JOIN term t ON t.id = v.term_id WHERE v.study_id = page.id AND v.header = 'organ'")} END AS tissues,
        ${listOf('t.name', `tracer t JOIN infusate_tracer d ON d.tracer_id = t.id WHERE d.infusate_id = ANY(${INFUSATES})`)} AS tracers
      FROM page, LATERAL (
        SELECT count(*)::int, array_agg(s.researcher) AS researchers, array_agg(s.tissue_id) AS tissues FROM ${SAMPLES} ${OWN}) its
      ORDER BY loaded DESC, id`,
    [query.offset, query.limit, ...given.map((name) => query[name])],
  );
  return {
    total: rows[0]?.total ?? 0,
    studies: rows.map(({ kind, id, name, description, loaded, samples, researchers, tissues, tracers }) => ({
      ...{ kind, id, name, samples, researchers, tissues, tracers },
      description: description ?? undefined,
      loaded: loaded.toISOString(),
    })),
  };
}

const inUse = (table: string, usedBy: string, column: string) =>
  `SELECT name FROM ${table} own WHERE EXISTS (SELECT FROM ${usedBy} WHERE ${column} = own.id)`;

const VALUES: Record<Filter, string> = {
  tissue: inUse('tissue', 'sample', 'tissue_id'),
  compound: inUse('compound', 'peak_compound', 'compound_id'),
  tracer: 'SELECT name FROM tracer',
  researcher: 'SELECT researcher FROM sample UNION SELECT author_name FROM sample_study',
  term: `SELECT name FROM term WHERE id IN (SELECT term_id FROM sample_value) UNION ${inUse('treatment', 'animal', 'treatment_id')} UNION SELECT genotype FROM animal`,
};

/** The values that each filter can find something with. */
export async function filterValues({ pool }: StoringContext): Promise<FilterValues> {
  const lists = FILTERS.map((name) => `ARRAY(${VALUES[name]} ORDER BY 1 LIMIT ${MOST_FILTER_VALUES}) AS ${name}`);
  return (await pool.query<FilterValues>(`SELECT ${lists.join(', ')}`)).rows[0] as FilterValues;
}
