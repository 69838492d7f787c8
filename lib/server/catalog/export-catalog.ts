import { columnsOf } from '@/lib/sheets/profile';
import type { Catalog } from '@/lib/study-doc/catalog/catalog';
import { lcProtocolName } from '@/lib/study-doc/run-names';
import { compounds, lcProtocols, tissues, treatments } from '@/lib/study-doc/sheets/catalog';
import type { Cell } from '@/lib/tables/table';
import { compareIgnoringCase } from '@/lib/tables/text';
import { writeTsv } from '@/lib/tables/write-tsv';

const described = (records: Catalog['tissues']) => records.map(({ name, description }) => [name, description ?? null]);

const LISTS = {
  compounds: {
    spec: compounds,
    rows: (catalog: Catalog) =>
      catalog.compounds.map(({ name, hmdbId, formula, synonyms }) => [
        name,
        hmdbId ?? null,
        formula,
        synonyms.join(';'),
      ]),
  },
  tissues: { spec: tissues, rows: (catalog: Catalog) => described(catalog.tissues) },
  treatments: { spec: treatments, rows: (catalog: Catalog) => described(catalog.treatments) },
  'lc-protocols': {
    spec: lcProtocols,
    rows: (catalog: Catalog) =>
      catalog.lcProtocols.map((protocol) => [
        lcProtocolName(protocol),
        protocol.type,
        protocol.runLength ?? null,
        protocol.description,
      ]),
  },
};

export type CatalogList = keyof typeof LISTS;

/** One of the lab's consolidated lists, as TSV that `load` reads. */
export function exportCatalogList(catalog: Catalog, list: CatalogList): string {
  const { spec, rows } = LISTS[list];
  const headers = columnsOf(spec).flatMap(({ header, unwritten }) => (unwritten ? [] : header));
  const sorted = (rows(catalog) as Cell[][]).sort(([a], [b]) => compareIgnoringCase(String(a), String(b)));
  return writeTsv([headers, ...sorted]);
}
