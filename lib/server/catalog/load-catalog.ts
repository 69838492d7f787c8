import { EMPTY_CATALOG, type Catalog } from '@/lib/study-doc/catalog/catalog';
import { overlay } from '@/lib/study-doc/catalog/overlay';
import { STARTER_CATALOG } from '@/lib/study-doc/catalog/starter';
import type { Db } from '../database/open';

const STARTER_SETTING = 'starter-catalog';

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

/** One statement, so one moment's catalog over one connection. */
async function loadOwnCatalog(db: Db): Promise<Catalog> {
  const rows = await db.$queryRaw<{ catalog: Catalog }[]>`
    WITH tracers AS (
      SELECT t.id, t.name, json_build_object('compound', c.name, 'labels', ARRAY(
        SELECT json_build_object('element', element, 'massNumber', mass_number, 'count', count, 'positions', coalesce(positions, '{}'))
        FROM tracer_label WHERE tracer_id = t.id ORDER BY element)) AS tracer
      FROM tracer t JOIN compound c ON c.id = t.compound_id)
    SELECT json_strip_nulls(json_build_object(
      'compounds', ARRAY(SELECT json_build_object('name', name, 'formula', formula, 'hmdbId', hmdb_id, 'synonyms', coalesce(synonyms, '{}'))
        FROM compound LEFT JOIN (SELECT compound_id AS id, array_agg(name ORDER BY name) AS synonyms FROM compound_synonym GROUP BY 1) s USING (id)
        ORDER BY name),
      'tissues', ARRAY(SELECT json_build_object('name', name, 'description', description) FROM tissue ORDER BY name),
      'treatments', ARRAY(SELECT json_build_object('name', name, 'description', description) FROM treatment ORDER BY name),
      'lcProtocols', ARRAY(SELECT json_build_object('type', type, 'runLength', run_length, 'description', description) FROM lc_protocol ORDER BY name),
      'aliases', ARRAY(SELECT json_build_object('kind', kind, 'alias', alias, 'name', name) FROM catalog_alias ORDER BY alias),
      'tracers', ARRAY(SELECT tracer FROM tracers ORDER BY name),
      'infusates', ARRAY(SELECT json_build_object('groupName', group_name, 'doses', coalesce(doses, '[]'))
        FROM infusate LEFT JOIN (
          SELECT infusate_id AS id, json_agg(json_build_object('tracer', tracer, 'concentration', concentration) ORDER BY name) AS doses
          FROM infusate_tracer JOIN tracers ON id = tracer_id GROUP BY 1) d USING (id)
        ORDER BY name),
      'researchers', ARRAY(SELECT DISTINCT researcher FROM sample UNION SELECT operator FROM sequence),
      'instruments', ARRAY(SELECT DISTINCT instrument FROM sequence),
      'genotypes', ARRAY(SELECT DISTINCT genotype FROM animal WHERE genotype IS NOT NULL),
      'diets', ARRAY(SELECT DISTINCT diet FROM animal WHERE diet IS NOT NULL),
      'feedingStatuses', ARRAY(SELECT DISTINCT feeding_status FROM animal WHERE feeding_status IS NOT NULL))) AS catalog`;
  const catalog = rows[0]?.catalog ?? EMPTY_CATALOG;
  // By code point, whatever the database's collation.
  for (const list of ['researchers', 'instruments', 'genotypes', 'diets', 'feedingStatuses'] as const)
    catalog[list].sort();
  return catalog;
}
