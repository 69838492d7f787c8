import type { Column } from '@/lib/sheets/columns';
import type { Profile } from '@/lib/sheets/profile';
import { infusateNames, lcProtocolNames, sequenceNames, tracerNames } from './derived-names';
import { compounds, lcProtocols, tissues, treatments } from './sheets/catalog';
import { defaults } from './sheets/defaults';
import { animals, samples, study } from './sheets/design';
import { conflicts, details, peakFiles, sequences } from './sheets/runs';
import { seenGroups } from './sheets/seen-groups';
import { infusates, tracers } from './sheets/tracing';

/** The names, order and headers are TraceBase's, so that either program reads the other's workbooks. */
export const studyDoc: Profile = {
  title: 'Study Doc',
  sheets: [
    study,
    tracers,
    infusates,
    animals,
    samples,
    sequences,
    peakFiles,
    details,
    conflicts,
    treatments,
    tissues,
    compounds,
    lcProtocols,
    defaults,
    seenGroups,
  ],
  derived: new Map<Column, typeof tracerNames>([
    [tracers.columns.name, tracerNames],
    [infusates.columns.name, infusateNames],
    [sequences.columns.name, sequenceNames],
    [lcProtocols.columns.name, lcProtocolNames],
  ]),
};
