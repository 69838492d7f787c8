import type { CatalogKind } from '@/lib/study-doc/catalog/entries';

/** Each kind's table, and the table and column that use its records. */
export const TABLES: Record<CatalogKind, { table: string; usedBy: string; column: string }> = {
  compounds: { table: 'compound', usedBy: 'peak_group_compound', column: 'compound_id' },
  tissues: { table: 'tissue', usedBy: 'sample', column: 'tissue_id' },
  treatments: { table: 'treatment', usedBy: 'animal', column: 'treatment_id' },
  protocols: { table: 'lc_protocol', usedBy: 'sequence', column: 'protocol_id' },
};
