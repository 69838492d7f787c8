// The names and ids are those of PSI-MS, PRIDE and Unimod, letter for letter, which tests/corpus confirms.
import type { SourceTerm } from '../term';
import { terms } from './parse';

const INSTRUMENTS = terms(`
Q Exactive | QE | MS:1001911
Q Exactive Plus | QE Plus; QEPlus | MS:1002634
Q Exactive HF | QE HF; QEHF | MS:1002523
Q Exactive HF-X | QE HF-X; ~HF-X | MS:1002877
Q Exactive Focus | | MS:1002993
Q Exactive UHMR | | MS:1003245
Exactive | | MS:1000649
Exactive Plus | | MS:1002526
Orbitrap Exploris 120 | Exploris 120 | MS:1003095
Orbitrap Exploris 240 | Exploris 240; Exploris240 | MS:1003094
Orbitrap Exploris 480 | Exploris 480; Exploris480 | MS:1003028
Orbitrap Fusion | Orbitrap Fusion Tribrid | MS:1002416
Orbitrap Fusion ETD | | MS:1002417
Orbitrap Fusion Lumos | Fusion Lumos; Lumos | MS:1002732
Orbitrap Eclipse | Orbitrap Eclipse Tribrid | MS:1003029
Orbitrap Ascend | | MS:1003356
Orbitrap Astral | Astral | MS:1003378
Orbitrap Astral Zoom | | MS:1003442
Orbitrap ID-X | | MS:1003112
Orbitrap IQ-X | | MS:1003411
Orbitrap Elite | LTQ Orbitrap Elite | MS:1001910
Orbitrap Velos Pro | LTQ Orbitrap Velos Pro | MS:1003096
LTQ Orbitrap | | MS:1000449
LTQ Orbitrap Discovery | | MS:1000555
LTQ Orbitrap XL | Orbitrap XL | MS:1000556
LTQ Orbitrap XL ETD | | MS:1000639
LTQ Orbitrap Velos | Orbitrap Velos | MS:1001742
LTQ | | MS:1000447
LTQ XL | | MS:1000854
LTQ Velos | | MS:1000855
LTQ FT | | MS:1000448
LTQ FT Ultra | | MS:1000557
Stellar | | MS:1003409
TSQ Vantage | | MS:1001510
TSQ Quantiva | | MS:1002418
TSQ Altis | | MS:1002874
timsTOF | | MS:1003229
timsTOF Pro | | MS:1003005
timsTOF Pro 2 | | MS:1003230
timsTOF fleX | | MS:1003124
timsTOF SCP | | MS:1003231
timsTOF HT | | MS:1003404
timsTOF Ultra | | MS:1003383
timsTOF Ultra 2 | | MS:1003412
maXis | | MS:1001541
maXis II | | MS:1003004
impact HD | | MS:1002667
impact II | | MS:1002666
ultrafleXtreme | | MS:1001544
TripleTOF 4600 | | MS:1002583
TripleTOF 5600 | | MS:1000932
TripleTOF 5600+ | | MS:1002584
TripleTOF 6600 | | MS:1002533
ZenoTOF 7600 | | MS:1003293
4000 QTRAP | QTRAP 4000 | MS:1000139
QTRAP 5500 | | MS:1000931
QTRAP 6500 | | MS:1002581
QTRAP 6500+ | | MS:1002582
QSTAR Elite | | MS:1000655
Synapt G2 HDMS | | MS:1001777
Synapt G2-S HDMS | | MS:1001779
SYNAPT G2-Si | | MS:1002726
Synapt XS | | MS:1003183
Xevo G2-XS QTof | | MS:1003252
Xevo TQ-S | | MS:1001792
6545 Q-TOF LC/MS | Agilent 6545 | MS:1002791
6546 Q-TOF LC/MS | Agilent 6546 | MS:1003536
6550 iFunnel Q-TOF LC/MS | Agilent 6550 | MS:1002783
6495 Triple Quadrupole LC/MS | Agilent 6495 | MS:1003531`);

const CLEAVAGE_AGENTS = terms(`
Trypsin | | MS:1001251
Trypsin/P | | MS:1001313
Lys-C | LysC; endoproteinase Lys-C; lysyl endopeptidase | MS:1001309
Lys-C/P | | MS:1001310
Lys-N | LysN | MS:1003093
Arg-C | ArgC; clostripain | MS:1001303
Asp-N | AspN | MS:1001304
Chymotrypsin | | MS:1001306
glutamyl endopeptidase | Glu-C; GluC | MS:1001917
V8-DE | | MS:1001314
V8-E | | MS:1001315
PepsinA | pepsin | MS:1001311
leukocyte elastase | ~elastase | MS:1001915
proline endopeptidase | | MS:1001916
LysargiNase | | MS:1002708
AlphaLP | alpha-lytic protease | MS:1003434
Thermolysin | | MS:1003979
peptidase K | proteinase K | MS:1003981
CNBr | cyanogen bromide | MS:1001307
Formic_acid | formic acid | MS:1001308
unspecific cleavage | nonspecific; ~no enzyme | MS:1001956
no cleavage | undigested | MS:1001955`);

/** Channels of one reagent, from `channel=number in PRIDE`. */
const channels = (reagent: string, list: string): SourceTerm[] =>
  list.split(' ').map((entry) => {
    const [channel, number] = entry.split('=');
    return { name: `${reagent}${channel}`, code: `PRIDE:0000${number}`, synonyms: [] };
  });

const LABELS = [
  ...terms(`
label free sample | label free; unlabeled; unlabelled; ~LFQ | MS:1002038
SILAC light | | PRIDE:0000326
SILAC medium | | PRIDE:0000327
SILAC heavy | | PRIDE:0000325
15N light | | PRIDE:0000885
15N heavy | | PRIDE:0000884`),
  ...channels('TMT', '126=516 127=517 127N=519 127C=518 128=520 128N=522 128C=521 129=523 129N=525 129C=524'),
  ...channels('TMT', '130=526 130N=528 130C=527 131=529 131N=580 131C=581 132N=582 132C=583'),
  ...channels('TMT', '133N=632 133C=633 134N=643 134C=642 135N=670'),
  ...channels('ITRAQ', '113=531 114=532 115=533 116=534 117=535 118=536 119=537 121=538'),
  ...channels('DIMETHYL', '0=848 2=849 4=850 6=851 8=852'),
];

const MODIFICATIONS = terms(`
Carbamidomethyl | carbamidomethylation | UNIMOD:4
Oxidation | ~hydroxylation | UNIMOD:35
Acetyl | acetylation | UNIMOD:1
Phospho | phosphorylation | UNIMOD:21
Deamidated | deamidation; ~citrullination | UNIMOD:7
GG | GlyGly; diglycine; ~ubiquitination | UNIMOD:121
Methyl | methylation | UNIMOD:34
Dimethyl | dimethylation | UNIMOD:36
Trimethyl | trimethylation | UNIMOD:37
Gln->pyro-Glu | pyro-Glu from Q | UNIMOD:28
Glu->pyro-Glu | pyro-Glu from E | UNIMOD:27
Pyro-carbamidomethyl | | UNIMOD:26
Ammonia-loss | | UNIMOD:385
Dehydrated | dehydration | UNIMOD:23
Amidated | amidation | UNIMOD:2
Met-loss | | UNIMOD:765
Met-loss+Acetyl | | UNIMOD:766
Carbamyl | carbamylation | UNIMOD:5
Carboxymethyl | carboxymethylation | UNIMOD:6
Propionamide | acrylamide adduct | UNIMOD:24
Methylthio | MMTS | UNIMOD:39
Nethylmaleimide | N-ethylmaleimide; NEM | UNIMOD:108
Dioxidation | | UNIMOD:425
Trioxidation | | UNIMOD:345
Formyl | formylation | UNIMOD:122
Succinyl | succinylation | UNIMOD:64
Malonyl | malonylation | UNIMOD:747
Propionyl | propionylation | UNIMOD:58
Butyryl | butyrylation | UNIMOD:1289
Crotonyl | crotonylation | UNIMOD:1363
Myristoyl | myristoylation | UNIMOD:45
Palmitoyl | palmitoylation | UNIMOD:47
Sulfo | sulfation | UNIMOD:40
Nitro | nitration | UNIMOD:354
Nitrosyl | nitrosylation | UNIMOD:275
Glutathione | glutathionylation | UNIMOD:55
ADP-Ribosyl | ADP-ribosylation | UNIMOD:213
Biotin | biotinylation | UNIMOD:3
Hex | hexose | UNIMOD:41
HexNAc | ~O-GlcNAc | UNIMOD:43
TMT2plex | | UNIMOD:738
TMT6plex | TMT10plex; TMT11plex | UNIMOD:737
TMTpro | TMT16plex; TMT18plex | UNIMOD:2016
iTRAQ4plex | | UNIMOD:214
iTRAQ8plex | | UNIMOD:730
Label:2H(4) | Lys4 | UNIMOD:481
Label:13C(6) | Arg6; Lys6 | UNIMOD:188
Label:13C(6)15N(2) | Lys8 | UNIMOD:259
Label:13C(6)15N(4) | Arg10 | UNIMOD:267
Dimethyl:2H(4) | | UNIMOD:199
Dimethyl:2H(6)13C(2) | | UNIMOD:330`);

const DISSOCIATION_METHODS = terms(`
beam-type collision-induced dissociation | HCD; higher-energy collisional dissociation | MS:1000422
higher energy beam-type collision-induced dissociation | ~HCD | MS:1002481
collision-induced dissociation | CID; CAD | MS:1000133
trap-type collision-induced dissociation | | MS:1002472
electron transfer dissociation | ETD | MS:1000598
electron capture dissociation | ECD | MS:1000250
electron activated dissociation | EAD | MS:1003294
ultraviolet photodissociation | UVPD | MS:1003246
infrared multiphoton dissociation | IRMPD | MS:1000262
pulsed q dissociation | PQD | MS:1000599
EThcD | | PRIDE:0000589
ETciD | | PRIDE:0000592`);

const ACQUISITION_METHODS = terms(`
Data-dependent acquisition | DDA; information-dependent acquisition | PRIDE:0000627
Data-independent acquisition | DIA | PRIDE:0000450
diaPASEF | | PRIDE:0000650
SWATH MS | SWATH | PRIDE:0000447
Parallel reaction monitoring | PRM | PRIDE:0000629
Selected reaction monitoring | SRM; MRM; multiple reaction monitoring | PRIDE:0000630`);

const ION_SOURCES = terms(`
electrospray ionization | ESI; electrospray; ~HESI | MS:1000073
nanoelectrospray | nanoESI; nanospray | MS:1000398
atmospheric pressure chemical ionization | APCI | MS:1000070
matrix-assisted laser desorption ionization | MALDI | MS:1000075
electron ionization | EI | MS:1000389`);

const OTHER_TERMS = terms(`
orbitrap | | MS:1000484
ion trap | | MS:1000264
quadrupole | | MS:1000081
time-of-flight | TOF | MS:1000084
Dithiothreitol (DTT) | DTT; dithiothreitol | PRIDE:0000608
Iodoacetamide (IAA) | IAA; iodoacetamide | PRIDE:0000599
Chloroacetamide (ClAA) | CAA; chloroacetamide | PRIDE:0000600
SDS PAGE | SDS-PAGE | PRIDE:0000568`);

/** The vocabularies of SDRF's run columns. They are no headers of the sample sheet. */
export const SPECTROMETRY_TERMS = {
  instrument: INSTRUMENTS,
  cleavageAgent: CLEAVAGE_AGENTS,
  label: LABELS,
  modification: MODIFICATIONS,
  dissociationMethod: DISSOCIATION_METHODS,
  acquisitionMethod: ACQUISITION_METHODS,
  ionSource: ION_SOURCES,
  msTerm: OTHER_TERMS,
};

export function isSpectrometryVocabulary(header: string): boolean {
  return Object.hasOwn(SPECTROMETRY_TERMS, header);
}
