import type { Infusate } from '@/lib/chemistry/infusate-names';
import type { Tracer } from '@/lib/chemistry/tracer-names';

export interface Compound {
  name: string;
  formula: string;
  hmdbId?: string;
  synonyms: string[];
}

/** What HMDB IDs are compared by: the old form, HMDB00122, names the same metabolite as HMDB0000122. */
export function hmdbKey(id = ''): string {
  return id.replace(/^HMDB(?=\d{5}$)/, 'HMDB00');
}

export interface Described {
  name: string;
  description?: string;
}

export interface LcProtocol {
  type: string;
  runLength?: number;
  description: string;
}

/** The records that a Study Doc can define, and that studies share. */
export interface CatalogRecords {
  compounds: Compound[];
  tissues: Described[];
  treatments: Described[];
  lcProtocols: LcProtocol[];
  tracers: Tracer[];
  infusates: Infusate[];
}

/** Values in use, which are offered in drop-downs but not enforced. */
export interface KnownValues {
  researchers: string[];
  instruments: string[];
  genotypes: string[];
  diets: string[];
  feedingStatuses: string[];
}

/** A name that a curator merged into another. */
export interface Alias {
  kind: string;
  alias: string;
  name: string;
}

/** The name that this one was merged into, if it was. */
export function aliasOf({ aliases }: Catalog, kind: string, written: string): string | undefined {
  return aliases?.find((each) => each.kind === kind && each.alias.toLowerCase() === written.toLowerCase())?.name;
}

/** What is already known, as plain data: it crosses to worker threads and to the browser. */
export type Catalog = CatalogRecords & KnownValues & { aliases?: Alias[] };

export const EMPTY_CATALOG: Catalog = {
  compounds: [],
  tissues: [],
  treatments: [],
  lcProtocols: [],
  tracers: [],
  infusates: [],
  researchers: [],
  instruments: [],
  genotypes: [],
  diets: [],
  feedingStatuses: [],
};

export function splitList(text: string | undefined): string[] {
  return (text ?? '')
    .split(';')
    .map((part) => part.trim())
    .filter(Boolean);
}
