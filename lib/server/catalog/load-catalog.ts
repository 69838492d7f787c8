import type { Tracer } from '@/lib/chemistry/tracer-names';
import { distinct } from '@/lib/collections';
import { EMPTY_CATALOG, type Catalog } from '@/lib/study-doc/catalog/catalog';
import { overlay } from '@/lib/study-doc/catalog/overlay';
import { STARTER_CATALOG } from '@/lib/study-doc/catalog/starter';
import type { Db } from '../database/open';

const STARTER_SETTING = 'starter-catalog';
const byName = { orderBy: { name: 'asc' } } as const;

/** The lab's own records, over the starter ones unless those are switched off. */
export async function loadCatalog(db: Db | undefined): Promise<Catalog> {
  if (!db) return STARTER_CATALOG;
  const { starter, catalog } = await loadCatalogParts(db);
  return overlay(starter, catalog);
}

export async function loadCatalogParts(db: Db): Promise<{ catalog: Catalog; starter: Catalog }> {
  const [catalog, setting] = await Promise.all([
    loadOwnCatalog(db),
    db.setting.findUnique({ where: { key: STARTER_SETTING } }),
  ]);
  const { instruments, genotypes, feedingStatuses } = STARTER_CATALOG;
  return {
    catalog,
    starter: setting?.value === false ? { ...EMPTY_CATALOG, instruments, genotypes, feedingStatuses } : STARTER_CATALOG,
  };
}

export async function switchStarterCatalog(db: Db, value: boolean): Promise<void> {
  await db.setting.upsert({
    where: { key: STARTER_SETTING },
    create: { key: STARTER_SETTING, value },
    update: { value },
  });
}

async function loadOwnCatalog(db: Db): Promise<Catalog> {
  const [compounds, tissues, treatments, lcProtocols, tracers, infusates, people, runs, animals, aliases] =
    await Promise.all([
      // The client would take several times as long to nest the synonyms.
      db.$queryRaw<{ name: string; formula: string; hmdbId: string | null; synonyms: string | null }[]>`
      SELECT c.name, formula, hmdb_id AS "hmdbId", string_agg(s.name, ';' ORDER BY s.name) AS synonyms
      FROM compound c LEFT JOIN compound_synonym s ON s.compound_id = c.id GROUP BY c.id ORDER BY c.name`,
      db.tissue.findMany(byName),
      db.treatment.findMany(byName),
      db.lcProtocol.findMany(byName),
      db.tracer.findMany({
        ...byName,
        include: { compound: true, labels: { omit: { tracerId: true }, orderBy: { element: 'asc' } } },
      }),
      db.infusate.findMany({ ...byName, include: { doses: { orderBy: { tracer: { name: 'asc' } } } } }),
      db.sample.groupBy({ by: ['researcher'] }),
      db.sequence.groupBy({ by: ['operator', 'instrument'] }),
      db.animal.groupBy({ by: ['genotype', 'diet', 'feedingStatus'] }),
      db.catalogAlias.findMany({ orderBy: { alias: 'asc' } }),
    ]);
  const tracerById = new Map<number, Tracer>(
    tracers.map(({ id, compound, labels }) => [id, { compound: compound.name, labels }]),
  );
  const values = (list: (string | null)[]) => distinct(list.filter((value) => value !== null)).sort();

  return {
    compounds: compounds.map(({ name, formula, hmdbId, synonyms }) => ({
      name,
      formula,
      hmdbId: hmdbId ?? undefined,
      synonyms: synonyms?.split(';') ?? [],
    })),
    tissues: tissues.map(({ name, description }) => ({ name, description })),
    treatments: treatments.map(({ name, description }) => ({ name, description: description ?? undefined })),
    lcProtocols: lcProtocols.map(({ type, runLength, description }) => ({
      type,
      runLength: runLength ?? undefined,
      description,
    })),
    aliases,
    tracers: [...tracerById.values()],
    infusates: infusates.map(({ groupName, doses }) => ({
      groupName: groupName ?? undefined,
      doses: doses.flatMap(({ tracerId, concentration }) => {
        const tracer = tracerById.get(tracerId);
        return tracer ? { tracer, concentration } : [];
      }),
    })),
    researchers: values([...people.map(({ researcher }) => researcher), ...runs.map(({ operator }) => operator)]),
    instruments: values(runs.map(({ instrument }) => instrument)),
    genotypes: values(animals.map(({ genotype }) => genotype)),
    diets: values(animals.map(({ diet }) => diet)),
    feedingStatuses: values(animals.map(({ feedingStatus }) => feedingStatus)),
  };
}
