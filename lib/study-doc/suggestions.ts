import { distinct } from '@/lib/collections';
import type { Catalog } from './catalog/catalog';

/** Known values, by the name in a column's `suggest`. */
export function suggestionsOf(catalog: Catalog): Record<string, string[]> {
  const { researchers, instruments, genotypes, diets, feedingStatuses } = catalog;
  return {
    researchers,
    instruments,
    genotypes,
    diets,
    feedingStatuses,
    lcTypes: distinct(catalog.lcProtocols.map(({ type }) => type)),
    tracerGroups: distinct(catalog.infusates.flatMap(({ groupName }) => groupName ?? [])),
  };
}
