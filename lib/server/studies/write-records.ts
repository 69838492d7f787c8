import type pg from 'pg';
import { tracerName } from '@/lib/chemistry/tracer-names';
import { lookAlikeKey } from '@/lib/peaks/sample-headers';
import type { LoadPlan } from '@/lib/study-doc/load/plan';
import { forRows } from '../database/bulk';

/** A column of the table, the plan's field for it, and that field's SQL type or the table whose name it is. */
type Field = [column: string, field: string, type: string | { idOf: string }];

/** Inserts rows, or with `key` replaces those that exist. One statement, whatever their number. */
function save(
  client: pg.ClientBase,
  table: string,
  rows: readonly object[],
  fields: Field[],
  key?: string,
): Promise<unknown> {
  const shape = fields.map(([, field, type]) => `"${field}" ${typeof type === 'string' ? type : 'text'}`);
  const values = fields.map(([, field, type]) =>
    typeof type === 'string' ? `"${field}"` : `(SELECT id FROM ${type.idOf} WHERE name = given."${field}")`,
  );
  const columns = fields.map(([column]) => column);
  const replace = key
    ? `ON CONFLICT (${key}) DO UPDATE SET ${columns.map((column) => `${column} = EXCLUDED.${column}`).join(', ')}`
    : '';
  return forRows(
    client,
    rows,
    shape.join(', '),
    `INSERT INTO ${table} (${columns.join(', ')}) SELECT ${values.join(', ')} FROM given ${replace}`,
  );
}

const plain = (type: string, ...fields: string[]) =>
  fields.map((field): Field => [field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), field, type]);
const idOf = (table: string, field = table): Field => [`${field}_id`, field, { idOf: table }];
const DESCRIBED = plain('text', 'name', 'description');

export async function writeCatalog(client: pg.ClientBase, plan: LoadPlan): Promise<void> {
  await save(client, 'compound', plan.compounds, plain('text', 'name', 'formula', 'hmdbId'), 'name');
  await save(client, 'compound_synonym', plan.synonyms, [...plain('text', 'name'), idOf('compound')]);
  await save(client, 'tissue', plan.tissues, DESCRIBED, 'name');
  await save(client, 'treatment', plan.treatments, DESCRIBED, 'name');
  await save(
    client,
    'lc_protocol',
    plan.lcProtocols,
    [...DESCRIBED, ...plain('text', 'type'), ...plain('int', 'runLength')],
    'name',
  );

  const labels = plan.tracers.flatMap(({ name, labels: own }) => own.map((label) => ({ ...label, tracer: name })));
  await save(client, 'tracer', plan.tracers, [...plain('text', 'name'), idOf('compound')]);
  await save(client, 'tracer_label', labels, [
    idOf('tracer'),
    ...plain('element', 'element'),
    ...plain('int', 'massNumber', 'count'),
    ...plain('int[]', 'positions'),
  ]);
  const doses = plan.infusates.flatMap(({ name, doses: own }) =>
    own.map(({ tracer, concentration }) => ({ infusate: name, tracer: tracerName(tracer), concentration })),
  );
  await save(client, 'infusate', plan.infusates, plain('text', 'name', 'groupName'));
  await save(client, 'infusate_tracer', doses, [idOf('infusate'), idOf('tracer'), ...plain('float8', 'concentration')]);
}

export async function writeSubjects(client: pg.ClientBase, plan: LoadPlan): Promise<void> {
  const animal = [
    ...plain('text', 'name', 'genotype', 'diet', 'feedingStatus'),
    ...plain('float8', 'age', 'weight', 'infusionRate'),
    ...plain('sex', 'sex'),
  ];
  const sample = [
    ...plain('text', 'name', 'lookAlikeKey', 'researcher'),
    ...plain('date', 'date'),
    ...plain('float8', 'time'),
  ];
  const sequence = [...plain('text', 'name', 'operator', 'instrument', 'notes'), ...plain('date', 'date')];
  const samples = plan.samples.map((values) => ({ ...values, lookAlikeKey: lookAlikeKey(values.name) }));

  await save(client, 'study', plan.studies, DESCRIBED, 'name');
  await save(client, 'animal', plan.animals, [...animal, idOf('infusate'), idOf('treatment')], 'name');
  await save(client, 'study_animal', plan.memberships, [idOf('study'), idOf('animal')]);
  await save(client, 'sample', samples, [...sample, idOf('animal'), idOf('tissue')], 'name');
  await save(client, 'sequence', plan.sequences, [...sequence, idOf('lc_protocol', 'protocol')], 'name');
}
