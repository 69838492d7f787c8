export const LABEL_FREE = 'label free sample';

const tmt = (channels: string) => channels.split(' ').map((channel) => `TMT${channel}`);
const itraq = (...masses: number[]) => masses.map((mass) => `ITRAQ${mass}`);
const TMT_126_TO_130 = '126 127N 127C 128N 128C 129N 129C 130N 130C';
const TMT_16 = `${TMT_126_TO_130} 131N 131C 132N 132C 133N 133C 134N`;

/** The channels of each kind of labelling, as the PRIDE ontology names them. */
export const LABELLINGS = {
  'label free': [LABEL_FREE],
  TMT2: tmt('126 127'),
  TMT6: tmt('126 127 128 129 130 131'),
  TMT10: tmt(`${TMT_126_TO_130} 131`),
  TMT11: tmt(`${TMT_126_TO_130} 131N 131C`),
  TMT16: tmt(TMT_16),
  TMT18: tmt(`${TMT_16} 134C 135N`),
  iTRAQ4: itraq(114, 115, 116, 117),
  iTRAQ8: itraq(113, 114, 115, 116, 117, 118, 119, 121),
  SILAC2: ['SILAC light', 'SILAC heavy'],
  SILAC3: ['SILAC light', 'SILAC medium', 'SILAC heavy'],
} satisfies Record<string, string[]>;

export type Labelling = keyof typeof LABELLINGS;
