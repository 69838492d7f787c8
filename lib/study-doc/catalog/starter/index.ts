import { EMPTY_CATALOG, type Catalog } from '../catalog';
import { STARTER_COMPOUNDS } from './compounds';
import { TISSUE_KINDS } from './tissues';

export const NO_TREATMENT = 'no treatment';

/** What a new installation knows. It is never stored, so a lab's own record replaces one without a conflict. */
export const STARTER_CATALOG: Catalog = {
  ...EMPTY_CATALOG,
  compounds: STARTER_COMPOUNDS,
  tissues: TISSUE_KINDS.map(({ name, description }) => ({ name, description })),
  treatments: [{ name: NO_TREATMENT, description: 'Nothing was done beyond what the other columns record.' }],
  lcProtocols: [
    {
      type: 'polar-HILIC',
      runLength: 25,
      description: 'Polar metabolites: HILIC on an amide column in basic buffer, with high-resolution MS.',
    },
    {
      type: 'polar-reversed-phase',
      runLength: 25,
      description: 'Mainly amino acids: a C18 column in acidic buffer, with high-resolution MS.',
    },
    {
      type: 'polar-reversed-phase-ion-pairing',
      runLength: 25,
      description:
        'Polar and phosphorylated metabolites: a C18 column with ion pairing, with high-resolution MS in negative mode.',
    },
    { type: 'lipid-reversed-phase', runLength: 25, description: 'Lipids: a C18 column, with high-resolution MS.' },
    { type: 'unknown', description: 'The chromatography method was not recorded.' },
  ],
  instruments: ['QE', 'QE2', 'QEPlus', 'QEHF', 'Exploris240', 'Exploris480', 'ExplorisMX', 'unknown'],
  genotypes: ['WT', 'unknown'],
  feedingStatuses: ['fasted', 'fed', 'refed'],
};
