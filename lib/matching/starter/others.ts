import { NOT_AVAILABLE, NOT_AVAILABLE_SYNONYMS } from '../not-available';
import { terms } from './parse';

const names = (text: string) => terms(text.replace(/,\s+/g, '\n'));

export { NOT_AVAILABLE };

/** Every curated header has these, as in SMetaS. */
export const UNIVERSAL = terms(`
${NOT_AVAILABLE} | ${NOT_AVAILABLE_SYNONYMS.join('; ')}
control | ctrl; vehicle control
ad libitum | ad lib`);

export const WILD_TYPE = terms('wild-type | wild type; wt');

export const SEXES = terms(`
female | f; woman; girl
male | m; man; boy
hermaphrodite
intersex
mixed | pooled; both`);

export const STRAINS = terms(`
C57BL/6 | B6; black 6
C57BL/6J | B6J
C57BL/6N | B6N
BALB/c
CD-1 | ICR
DBA/2J
FVB/N
129S1/SvImJ
NOD scid gamma | NSG
athymic nude | nude
ob/ob
db/db
Sprague-Dawley | SD
Wistar
Long-Evans
Fischer 344 | F344
Columbia-0 | Col-0
N2 | Bristol N2
K-12 MG1655 | MG1655
BL21
BY4741
S288C`);

export const DIETS = terms(`
standard chow | chow; normal chow; regular diet; standard diet
high-fat diet | HFD; high fat
low-fat diet | LFD
high-fat high-sucrose diet | HFHS
Western diet
ketogenic diet | keto
high-protein diet
low-protein diet
caloric restriction | calorie restriction
fasting | fasted
intermittent fasting
Mediterranean diet
vegetarian diet
vegan diet
breast milk
infant formula`);

export const EXERCISES = terms(`
sedentary | no exercise; rest
running | treadmill running
voluntary wheel running | wheel running
walking
swimming
cycling
resistance training | weight lifting; strength training
endurance training
high-intensity interval training | HIIT`);

export const MATERIALS =
  names(`soil, sediment, seawater, fresh water, wastewater, drinking water, air, dust, food, animal feed, wine, beer, coffee,
  tea, honey, milk, vegetable oil, flour, plant extract, culture medium, fermentation broth, chemical standard`);

export const ETHNICITIES = terms(`
African | Black; African American
East Asian
South Asian
Southeast Asian
European | White; Caucasian
Hispanic or Latino | Hispanic; Latino; Latina
Middle Eastern or North African
Indigenous American | Native American; American Indian
Pacific Islander | Native Hawaiian
mixed ancestry | multiracial`);

export const PLACES = [
  ...terms(
    'United States | USA; US; United States of America\nUnited Kingdom | UK; Great Britain\nNetherlands | Holland',
  ),
  ...names(`Africa, Antarctica, Asia, Europe, North America, Oceania, South America, Argentina, Australia, Austria, Belgium, Brazil, Canada, Chile,
    China, Denmark, Egypt, Finland, France, Germany, Greece, India, Indonesia, Iran, Ireland, Israel, Italy, Japan, Kenya, Mexico, New Zealand,
    Nigeria, Norway, Poland, Portugal, Russia, Singapore, South Africa, South Korea, Spain, Sweden, Switzerland, Taiwan, Thailand, Turkey`),
];

export const GENES = terms(`
TP53 | p53; Trp53
PTEN
KRAS
MYC | c-Myc
STK11 | LKB1
KEAP1
NFE2L2 | NRF2
HIF1A
VHL
IDH1
IDH2
SDHB
FH
LDHA
PKM
GLS
PHGDH
ACLY
FASN
CPT1A
MPC1
UCP1
LEP | leptin
LEPR | leptin receptor
APOE
LDLR
INSR | insulin receptor
PPARA
PPARG
SIRT1
ATG7
RAG1`);
