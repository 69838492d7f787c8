// The four kinds of record that a curator looks after, in one shape.
import { distinct } from '@/lib/collections';
import { matcherOver } from '@/lib/matching/closest-name';
import type { SheetSpec } from '@/lib/sheets/profile';
import { kindOfTissue } from '../inference/tissue-lexicon';
import { lcProtocolName } from '../run-names';
import { compounds, lcProtocols, tissues, treatments } from '../sheets/catalog';
import { aliasOf, type Catalog, type Compound, type Described, type LcProtocol } from './catalog';
import { CompoundIndex } from './compound-index';

/** Each with its name for one record, and its fields with their labels. */
export const CATALOG_KINDS = {
  compounds: { one: 'compound', fields: { name: 'Name', formula: 'Formula', hmdbId: 'HMDB ID', synonyms: 'Synonyms' } },
  tissues: { one: 'tissue', fields: { name: 'Name', description: 'Description' } },
  treatments: { one: 'treatment', fields: { name: 'Name', description: 'Description' } },
  protocols: { one: 'LC protocol', fields: { type: 'Type', runLength: 'Run length', description: 'Description' } },
} as const;
export type CatalogKind = keyof typeof CATALOG_KINDS;
export const KINDS_OF_RECORD = Object.keys(CATALOG_KINDS) as CatalogKind[];

export const SHEET_OF_KIND: Record<CatalogKind, SheetSpec> = { compounds, tissues, treatments, protocols: lcProtocols };

export function isCatalogKind(kind: string): kind is CatalogKind {
  return Object.hasOwn(CATALOG_KINDS, kind);
}

export interface CatalogEntry {
  name: string;
  fields: Record<string, string>;
}

const NEAREST = 4;

export const compoundEntry = ({ name, formula, hmdbId = '', synonyms }: Compound): CatalogEntry => ({
  name,
  fields: { name, formula, hmdbId, synonyms: synonyms.join(';') },
});
export const describedEntry = ({ name, description = '' }: Described): CatalogEntry => ({
  name,
  fields: { name, description },
});
export const protocolEntry = (protocol: LcProtocol): CatalogEntry => ({
  name: lcProtocolName(protocol),
  fields: { type: protocol.type, runLength: String(protocol.runLength ?? ''), description: protocol.description },
});

export function entriesOf(catalog: Catalog, kind: CatalogKind): CatalogEntry[] {
  if (kind === 'compounds') return catalog.compounds.map(compoundEntry);
  return kind === 'protocols' ? catalog.lcProtocols.map(protocolEntry) : catalog[kind].map(describedEntry);
}

export function describeEntry({ fields: { formula, hmdbId, description } }: CatalogEntry): string {
  return [formula, hmdbId, description].filter(Boolean).join(' · ');
}

/** Gives a function that finds the catalog's entries which a new one may be, likeliest first. */
export function nearestFinder(catalog: Catalog, kind: CatalogKind): (entry: CatalogEntry) => CatalogEntry[] {
  if (kind === 'compounds') {
    const index = new CompoundIndex(catalog.compounds);
    return ({ name, fields }) =>
      distinct([index.named(name) ?? [], index.nearest(name, fields.formula)].flat()).map(compoundEntry);
  }
  const entries = entriesOf(catalog, kind);
  const match = matcherOver(entries, ({ name }) => [name]);
  return ({ name }) => {
    const tissue = kind === 'tissues' ? kindOfTissue(name) : undefined;
    const meant = entries.filter(
      (entry) => entry.name === aliasOf(catalog, kind, name) || (tissue && kindOfTissue(entry.name) === tissue),
    );
    const alike = match(name).flatMap(({ item, isNear }, at) => (isNear || at === 0 ? item : []));
    return distinct([...meant, ...alike]).slice(0, NEAREST);
  };
}
