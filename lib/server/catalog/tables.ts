import type { CatalogKind } from '@/lib/study-doc/catalog/entries';

/** Each kind's table, and the table and column that use its records. `counted` leads on to what a person counts as uses. */
export const TABLES: Record<CatalogKind, { table: string; usedBy: string; column: string; counted?: string }> = {
  compounds: {
    table: 'compound',
    usedBy: 'peak_compound',
    column: 'compound_id',
    counted: 'JOIN peak_group USING (peak_id)',
  },
  tissues: { table: 'tissue', usedBy: 'sample', column: 'tissue_id' },
  treatments: { table: 'treatment', usedBy: 'animal', column: 'treatment_id' },
  protocols: { table: 'lc_protocol', usedBy: 'sequence', column: 'protocol_id' },
};
