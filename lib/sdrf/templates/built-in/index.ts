import type { Template } from '../template';
import { base, sampleMetadata } from './base';
import { lcMsMetabolomics, msMetabolomics } from './metabolomics';
import { affinityProteomics, crosslinking, diaAcquisition, msProteomics } from './proteomics';
import { cellLines, human, invertebrates, plants, vertebrates } from './samples';

/** The rules are those of the official templates of these names and versions, which tests/corpus confirms. */
export const BUILT_IN_TEMPLATES: Template[] = [
  base,
  sampleMetadata,
  msProteomics,
  affinityProteomics,
  msMetabolomics,
  human,
  vertebrates,
  invertebrates,
  plants,
  cellLines,
  diaAcquisition,
  crosslinking,
  lcMsMetabolomics,
];
