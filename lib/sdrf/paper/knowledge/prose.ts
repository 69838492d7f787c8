// The starter vocabularies as a paper's prose uses them: with plurals, adjectives and a few more terms.
import { CELL_LINES, CELL_TYPES, ORGANS } from '@/lib/matching/starter/anatomy';
import { DISEASES } from '@/lib/matching/starter/medicine';
import { terms } from '@/lib/matching/starter/parse';
import { SPECIES } from '@/lib/matching/starter/species';
import { SPECTROMETRY_TERMS } from '@/lib/matching/starter/spectrometry';
import { CELL_LINE_ORIGINS } from './cell-lines';

const abbreviated = SPECIES.map(({ name }) => `${name} | ${name.replace(/^([A-Z])[a-z]+ (?=[a-z]+$)/, '$1. ')}`);

export const ORGANISM_WORDS = [
  ...SPECIES,
  ...terms(abbreviated.join('\n')),
  ...terms(`
Homo sapiens | patient; volunteer; women; participant
Mus musculus | mice; murine
Drosophila melanogaster | flies
Xenopus laevis | Xenopus
Chlamydomonas reinhardtii | Chlamydomonas
Salmonella enterica | Salmonella; S. Typhimurium
Cricetulus griseus | Chinese hamster ovary
Gossypium hirsutum | cotton
Cicer arietinum | chickpea
Pisum sativum | pea
Spinacia oleracea | spinach
Malus domestica | apple
Cucumis sativus | cucumber
Arachis hypogaea | peanut
Synechocystis sp. PCC 6803 | Synechocystis`),
];

// Of two terms with one name, the first is found.
export const ORGAN_WORDS = [
  ...terms(`
skin | cutaneous; dermal; epidermis
bone marrow
blood plasma | plasma sample
blood serum | sera
brain | cerebral; substantia nigra; frontal cortex; prefrontal cortex; temporal lobe
breast | mammary
cervix | uterine cervix
colon | colonic; colorectal
endometrium | endometrial
esophagus | oesophagus; esophageal; oesophageal
feces | faeces; fecal; faecal
heart | cardiac; myocardium; myocardial
heart left ventricle | left ventricle
heart right ventricle | right ventricle
left cardiac atrium | left atrium; left atria
right cardiac atrium | right atrium; right atria
hippocampal formation | hippocampal; hippocampi
kidney | renal
leaf | leaves
liver | hepatic; hepatocellular
lung | pulmonary
ovary | ovarian; ovaries
pancreas | pancreatic
placenta | placental
rectum | rectal
retina | retinal
saliva | salivary
spleen | splenic
stomach | gastric
testis | testes; testicular
urinary bladder
urine | urinary
ascitic fluid | ascites
seminal plasma
tear fluid | tears
aqueous humor | aqueous humour
vitreous humor | vitreous humour
follicular fluid
cornea | corneal
eye lens
artery | arterial; carotid
aorta | aortic
aortic valve
adipose tissue | adipose
bronchus | bronchial
gingival crevicular fluid
nasal mucosa
oral mucosa | buccal mucosa
pleural fluid | pleural effusion
uterus | uterine
epididymis
fallopian tube | oviduct
cochlea
sciatic nerve
dentin
hemolymph | haemolymph
gill
tendon
tonsil
venom
seedling
pollen`),
  ...ORGANS,
];

export const CELL_TYPE_WORDS = [
  ...CELL_TYPES,
  ...terms(`
sperm | spermatozoa
cardiac muscle cell | cardiac myocyte
schizont
trophozoite
merozoite
gametocyte
sporozoite`),
];

export const CELL_LINE_WORDS = [
  ...CELL_LINES,
  ...terms([...CELL_LINE_ORIGINS.keys()].join('\n')),
  ...terms(`
HeLa | Hela
HEK293 | HEK; human embryonic kidney
NCI-H358 | H358
NCI-H1975 | H1975
RPE-1 | hTERT-RPE1
U-251 MG | U251`),
];

export const DISEASE_WORDS = [
  ...terms(`
glioblastoma | glioblastoma multiforme; GBM
heart failure
Alzheimer's disease | Alzheimer disease; Alzheimer's
Parkinson's disease | Parkinson disease; Parkinson's
acute myeloid leukemia | acute myeloid leukaemia; acute myelogenous leukemia
chronic lymphocytic leukemia | chronic lymphocytic leukaemia
acute lymphoblastic leukemia | acute lymphoblastic leukaemia; ALL
leukemia | leukaemia
obesity | obese
colorectal cancer | colon and rectal cancer; colon and rectal carcinoma; colorectal tumor; colorectal tumour
breast cancer | breast tumor; breast tumour
ovarian cancer | ovarian tumor; ovarian tumour
malignant melanoma
dilated cardiomyopathy
hypertrophic cardiomyopathy
clear cell renal cell carcinoma | ccRCC
papillary renal cell carcinoma
papillary thyroid carcinoma | papillary thyroid cancer
uveal melanoma
mantle cell lymphoma
follicular lymphoma
myelodysplastic syndrome
progressive supranuclear palsy
dementia with Lewy bodies | Lewy body dementia
mild cognitive impairment
traumatic brain injury
aortic stenosis | aortic valve stenosis
age-related macular degeneration
systemic sclerosis
COVID-19 | SARS-CoV-2 infection`),
  ...DISEASES.filter(({ name }) => name !== 'healthy' && name !== 'cancer'),
];

export const INSTRUMENT_WORDS = [
  // "Stellar" is mostly a brand of competent cells.
  ...SPECTROMETRY_TERMS.instrument.filter(({ name }) => name !== 'Stellar'),
  ...terms(`
Q Exactive | QXactive
Q Exactive Plus | Q Exactive Orbitrap Plus; Q Exactive Hybrid Quadrupole-Orbitrap Plus; Exactive Orbitrap Plus
Q Exactive HF | Q Exactive Hybrid Quadrupole-Orbitrap HF; Q Exactive Orbitrap HF; Q Exactive High Field; Exactive HF
Q Exactive HF-X | Q Exactive Orbitrap HF-X; Exactive HF-X
LTQ Orbitrap | Orbitrap LTQ; Orbitrap Classic
LTQ Orbitrap XL | LTQ XL Orbitrap; Orbitrap LTQ XL
LTQ Orbitrap Velos | Velos Orbitrap; LTQ Velos Orbitrap; Orbitrap LTQ Velos
Orbitrap Elite | Elite Orbitrap; LTQ Elite; LTQ Velos Elite; Orbitrap Velos Elite; LTQ Orbitrap Velos Elite
Orbitrap Fusion | Fusion Tribrid; Fusion Orbitrap; Orbitrap Tribrid Fusion; Fusion mass spectrometer
Orbitrap Eclipse | Eclipse Tribrid
Orbitrap Velos Pro | Velos Pro Orbitrap; LTQ Velos Pro Orbitrap
LTQ FT | LTQ FT-ICR
LCQ Deca
QSTAR XL
amaZon Speed
amaZon ETD
Q-Tof Premier
Q-Tof Ultima
4700 Proteomics Analyzer
4800 Plus MALDI TOF/TOF | 4800 MALDI TOF/TOF; 4800 Proteomics Analyzer
5800 TOF/TOF | TOF/TOF 5800; 5800 MALDI TOF/TOF
TripleTOF 5600 | 5600 TripleTOF; Sciex 5600
TripleTOF 6600 | 6600 TripleTOF; Sciex 6600
QTRAP 5500 | 5500 QTRAP
QTRAP 6500 | 6500 QTRAP
Synapt G2 HDMS | Synapt G2
Synapt G2-S HDMS | Synapt G2-S`),
];
