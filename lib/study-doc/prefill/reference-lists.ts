import { compareIgnoringCase } from '@/lib/tables/text';
import { replacingTissues } from '../catalog/overlay';
import type { Described } from '../catalog/catalog';
import { lcProtocolNames } from '../derived-names';
import { lcProtocolName, parseLcProtocolName } from '../run-names';
import { lcProtocols, tissues, treatments } from '../sheets/catalog';
import { animals, samples } from '../sheets/design';
import { sequences } from '../sheets/runs';
import type { Prefill } from './context';

type DescribedSheet = typeof tissues | typeof treatments;

/** Lists the known records, then the names in use that are still missing. */
function list({ draft }: Prefill, spec: DescribedSheet, known: Described[], inUse: string[]): void {
  const sheet = draft.sheet<typeof tissues.columns>(spec);
  const rows = sheet.by('name');
  const sorted = known.toSorted((a, b) => compareIgnoringCase(a.name, b.name));
  for (const { name, description } of [...sorted, ...inUse.map((used): Described => ({ name: used }))]) {
    const row = rows.get(name) ?? sheet.add({ name });
    rows.set(name, row);
    row.fill('description', description);
  }
}

export function fillTissues(prefill: Prefill): void {
  const { draft, catalog } = prefill;
  const inUse = draft.sheet(samples).texts('tissue');
  const descriptions = new Map(catalog.tissues.map(({ name, description }) => [name, description]));
  // A tissue that the document lists under its own name is not offered again under ours.
  const own = [...draft.sheet(tissues).texts('name'), ...inUse.filter((name) => descriptions.has(name))];
  list(
    prefill,
    tissues,
    replacingTissues(
      catalog.tissues,
      own.map((name) => ({ name, description: descriptions.get(name) })),
    ),
    inUse,
  );
}

export function fillTreatments(prefill: Prefill): void {
  list(prefill, treatments, prefill.catalog.treatments, prefill.draft.sheet(animals).texts('treatment'));
}

export function fillLcProtocols({ draft, catalog }: Prefill): void {
  const sheet = draft.sheet(lcProtocols);
  const listed = new Set([...sheet.texts('name'), ...lcProtocolNames(sheet.layout).values()]);
  const known = catalog.lcProtocols.toSorted((a, b) => compareIgnoringCase(lcProtocolName(a), lcProtocolName(b)));
  for (const protocol of [...known, ...draft.sheet(sequences).texts('protocol').map(parseLcProtocolName)]) {
    if (!listed.has(lcProtocolName(protocol))) sheet.add(protocol);
    listed.add(lcProtocolName(protocol));
  }
}
