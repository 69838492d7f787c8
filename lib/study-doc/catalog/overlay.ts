import { infusateName } from '@/lib/chemistry/infusate-names';
import { tracerName } from '@/lib/chemistry/tracer-names';
import { distinct } from '@/lib/collections';
import { kindOfTissue } from '../inference/tissue-lexicon';
import { lcProtocolName } from '../run-names';
import { hmdbKey, type Catalog, type Compound, type Described, type KnownValues } from './catalog';
import { looseCompoundKey, namesOf } from './compound-index';

function replacing<T>(base: T[], own: T[], keyOf: (record: T) => string): T[] {
  const taken = new Set(own.map(keyOf));
  return [...own, ...base.filter((record) => !taken.has(keyOf(record)))];
}

/** `quadricep` replaces `quadriceps`, and `gWAT` replaces `white_adipose_tissue_gonadal`. */
const tissueKey = ({ name }: Described) => kindOfTissue(name)?.name ?? name.toLowerCase();

export function replacingCompounds(base: Compound[], own: Compound[]): Compound[] {
  if (own.length === 0) return base;
  const ownPrimary = new Set(own.map(({ name }) => looseCompoundKey(name)));
  const ownNames = new Set(own.flatMap(namesOf).map(looseCompoundKey));
  const ownIds = new Set(own.flatMap(({ hmdbId }) => hmdbId ?? []).map(hmdbKey));
  const isReplaced = ({ name, synonyms, hmdbId }: Compound) =>
    ownIds.has(hmdbKey(hmdbId)) ||
    ownNames.has(looseCompoundKey(name)) ||
    synonyms.some((synonym) => ownPrimary.has(looseCompoundKey(synonym)));
  const kept = base
    .filter((compound) => !isReplaced(compound))
    .map((compound) => ({
      ...compound,
      synonyms: compound.synonyms.filter((synonym) => !ownNames.has(looseCompoundKey(synonym))),
    }));
  return [...own, ...kept];
}

/** A lab's records over the starter ones. Where both describe the same thing, the lab's stands alone. */
export function overlay(starter: Catalog, own: Catalog): Catalog {
  const values = (key: keyof KnownValues) => distinct([...own[key], ...starter[key]]);
  return {
    compounds: replacingCompounds(starter.compounds, own.compounds),
    tissues: replacingTissues(starter.tissues, own.tissues),
    treatments: replacing(starter.treatments, own.treatments, ({ name }) => name.toLowerCase()),
    lcProtocols: replacing(starter.lcProtocols, own.lcProtocols, (protocol) => lcProtocolName(protocol).toLowerCase()),
    tracers: replacing(starter.tracers, own.tracers, tracerName),
    infusates: replacing(starter.infusates, own.infusates, infusateName),
    aliases: own.aliases,
    researchers: values('researchers'),
    instruments: values('instruments'),
    genotypes: values('genotypes'),
    diets: values('diets'),
    feedingStatuses: values('feedingStatuses'),
  };
}

export function replacingTissues(base: Described[], own: Described[]): Described[] {
  return replacing(base, own, tissueKey);
}
