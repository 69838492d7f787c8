/** Where a cell line came from, in the words of the culture collections. */
export interface Origin {
  organism: string;
  organismPart?: string;
  disease?: string;
  cellType?: string;
  sex?: string;
  age?: string;
  stage?: string;
  ancestry?: string;
}

const SEXES: Record<string, string> = { f: 'female', m: 'male' };

/** Lines of `names | organ | disease | cell type | sex | age or "fetus" | ancestry`. Sublines share their parent's line. */
function linesOf(organism: string, table: string): [string, Origin][] {
  return table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [names = '', organismPart, disease, cellType, sex = '', age, ancestry] = line
        .split('|')
        .map((part) => part.trim() || undefined);
      const origin = {
        organism,
        organismPart,
        disease,
        cellType,
        sex: SEXES[sex],
        ancestry,
        ...(age === 'fetus' ? { stage: age } : { age }),
      };
      return names.split('; ').map((name): [string, Origin] => [name, origin]);
    });
}

export const CELL_LINE_ORIGINS = new Map([
  ...linesOf(
    'Homo sapiens',
    `
22Rv1 | prostate gland | prostate carcinoma | epithelial cell | m
786-O | kidney | renal cell carcinoma | epithelial cell | m | 58Y | Caucasian
A2780 | ovary | ovarian carcinoma | epithelial cell | f
A-375 | skin | malignant melanoma | epithelial cell | f | 54Y | Caucasian
A-431 | skin | epidermoid carcinoma | epithelial cell | f | 85Y
A-498 | kidney | renal cell carcinoma | epithelial cell
A549 | lung | lung carcinoma | epithelial cell | m | 58Y | Caucasian
AGS | stomach | gastric adenocarcinoma | epithelial cell | f | 54Y | Caucasian
ARPE-19 | retina | normal | epithelial cell | m | 19Y
AsPC-1 | pancreas | pancreatic adenocarcinoma | epithelial cell | f | 62Y | Caucasian
BEAS-2B | bronchus | normal | epithelial cell | m
BJ | foreskin | normal | fibroblast | m
BT-20 | breast | breast carcinoma | epithelial cell | f | 74Y | Caucasian
BT-474 | breast | ductal carcinoma | epithelial cell | f | 60Y | Caucasian
BT-549 | breast | ductal carcinoma | epithelial cell | f | 72Y | Caucasian
BxPC-3 | pancreas | pancreatic adenocarcinoma | epithelial cell | f | 61Y
Caco-2 | colon | colorectal adenocarcinoma | epithelial cell | m | 72Y | Caucasian
Caki-1 | kidney | renal cell carcinoma | epithelial cell | m | 49Y | Caucasian
Calu-3 | lung | lung adenocarcinoma | epithelial cell | m | 25Y | Caucasian
Capan-1 | pancreas | pancreatic adenocarcinoma | epithelial cell | m | 40Y | Caucasian
CCRF-CEM | blood | acute lymphoblastic leukemia | lymphoblast | f | | Caucasian
COLO 205 | colon | colorectal adenocarcinoma | epithelial cell | m | 70Y | Caucasian
DLD-1 | colon | colorectal adenocarcinoma | epithelial cell | m
DU 145 | prostate gland | prostate carcinoma | epithelial cell | m | 69Y | Caucasian
FaDu | hypopharynx | squamous cell carcinoma | epithelial cell | m | 56Y
HaCaT | skin | normal | keratinocyte | m | 62Y
HAP1 | | chronic myeloid leukemia | | m
HCC1143 | breast | ductal carcinoma | epithelial cell | f | 52Y | Caucasian
HCC1937 | breast | ductal carcinoma | epithelial cell | f | | Caucasian
HCC1954 | breast | ductal carcinoma | epithelial cell | f | 61Y
HCC827 | lung | lung adenocarcinoma | epithelial cell | f
HCT116 | colon | colon carcinoma | epithelial cell | m
HCT-15 | colon | colorectal adenocarcinoma | epithelial cell | m
HEK293; HEK293T; HEK293FT | kidney | normal | epithelial cell | f | fetus
HeLa; HeLa S3 | cervix | adenocarcinoma | epithelial cell | f | 31Y | Black
Hep3B | liver | hepatocellular carcinoma | epithelial cell | m | 8Y | Black
HepaRG | liver | hepatocellular carcinoma | | f
HepG2 | liver | hepatocellular carcinoma | epithelial cell | m | 15Y | Caucasian
HK-2 | kidney | normal | epithelial cell | m
HL-60 | blood | acute myeloid leukemia | | f | 36Y | Caucasian
Hs 578T | breast | breast carcinoma | epithelial cell | f | 74Y | Caucasian
HT-1080 | connective tissue | fibrosarcoma | | m | 35Y | Caucasian
HT-29 | colon | colorectal adenocarcinoma | epithelial cell | f | 44Y | Caucasian
Huh-7 | liver | hepatocellular carcinoma | epithelial cell | m | 57Y
IMR-32 | | neuroblastoma | | m | | Caucasian
IMR-90 | lung | normal | fibroblast | f | fetus | Caucasian
Jurkat | blood | acute T cell leukemia | T cell | m | 14Y
K562 | bone marrow | chronic myeloid leukemia | lymphoblast | f | 53Y
Kasumi-1 | blood | acute myeloid leukemia | | m | 7Y
LN-229 | brain | glioblastoma | | f | 60Y | Caucasian
LNCaP | prostate gland | prostate carcinoma | epithelial cell | m | 50Y | Caucasian
LoVo | colon | colorectal adenocarcinoma | epithelial cell | m | 56Y
LS174T | colon | colorectal adenocarcinoma | epithelial cell | f | 58Y | Caucasian
MCF 10A | breast | fibrocystic disease | epithelial cell | f | 36Y | Caucasian
MCF7 | breast | breast adenocarcinoma | epithelial cell | f | 69Y | Caucasian
MDA-MB-231 | breast | breast adenocarcinoma | epithelial cell | f | 51Y | Caucasian
MDA-MB-453 | breast | breast carcinoma | epithelial cell | f | 48Y | Caucasian
MDA-MB-468 | breast | breast adenocarcinoma | epithelial cell | f | 51Y | Black
MG-63 | bone tissue | osteosarcoma | | m | 14Y | Caucasian
MIA PaCa-2 | pancreas | pancreatic carcinoma | epithelial cell | m | 65Y | Caucasian
MKN45 | stomach | gastric adenocarcinoma | epithelial cell | f | 62Y
MM.1S | blood | multiple myeloma | | f
MOLM-13 | blood | acute myeloid leukemia | | m | 20Y
MOLT-4 | blood | acute lymphoblastic leukemia | lymphoblast | m | 19Y
MRC-5 | lung | normal | fibroblast | m | fetus | Caucasian
MV4-11 | blood | acute myeloid leukemia | | m | 10Y
NALM-6 | blood | acute lymphoblastic leukemia | | m | 19Y
NCI-H1299 | lung | non-small cell lung carcinoma | epithelial cell | m | 43Y | Caucasian
NCI-H1975 | lung | lung adenocarcinoma | epithelial cell | f
NCI-H358 | lung | non-small cell lung carcinoma | epithelial cell | m
NCI-H460 | lung | large cell carcinoma | epithelial cell | m
OCI-AML3 | blood | acute myeloid leukemia | | m | 57Y
OVCAR-3 | ovary | ovarian adenocarcinoma | epithelial cell | f | 60Y | Caucasian
PANC-1 | pancreas | pancreatic carcinoma | epithelial cell | m | 56Y | Caucasian
PC-3 | prostate gland | prostate adenocarcinoma | epithelial cell | m | 62Y | Caucasian
PC-9 | lung | lung adenocarcinoma | epithelial cell | m
Raji | | Burkitt lymphoma | B cell | m | 11Y | Black
RKO | colon | colon carcinoma | epithelial cell
RPE-1 | retina | normal | epithelial cell | f
RPMI 8226 | blood | multiple myeloma | | m | 61Y
Saos-2 | bone tissue | osteosarcoma | epithelial cell | f | 11Y | Caucasian
SH-SY5Y | bone marrow | neuroblastoma | | f | 4Y
SiHa | cervix | squamous cell carcinoma | epithelial cell | f | 55Y
SK-BR-3 | breast | breast adenocarcinoma | epithelial cell | f | 43Y | Caucasian
SK-MEL-28 | skin | malignant melanoma | | m | 51Y
SK-N-SH | bone marrow | neuroblastoma | | f | 4Y
SK-OV-3 | ovary | ovarian adenocarcinoma | epithelial cell | f | 64Y | Caucasian
SW480 | colon | colorectal adenocarcinoma | epithelial cell | m | 50Y | Caucasian
SW620 | colon | colorectal adenocarcinoma | epithelial cell | m | 51Y | Caucasian
T-47D | breast | ductal carcinoma | epithelial cell | f | 54Y
T98G | brain | glioblastoma | | m | 61Y | Caucasian
THP-1 | blood | acute monocytic leukemia | monocyte | m | 1Y
U-251 MG | brain | glioblastoma | | m
U2OS | bone tissue | osteosarcoma | epithelial cell | f | 15Y | Caucasian
U-87 MG | brain | glioblastoma | | m
U-937 | | histiocytic lymphoma | monocyte | m | 37Y | Caucasian
VCaP | prostate gland | prostate carcinoma | epithelial cell | m | 59Y | Caucasian
WI-38 | lung | normal | fibroblast | f | fetus | Caucasian
WM-115 | skin | malignant melanoma | | f
ZR-75-1 | breast | ductal carcinoma | epithelial cell | f | 63Y | Caucasian`,
  ),
  ...linesOf(
    'Mus musculus',
    `
3T3-L1; NIH 3T3 | embryo | normal | fibroblast
4T1 | mammary gland | mammary carcinoma | epithelial cell | f
AML12 | liver | normal | hepatocyte | m
B16-F10 | skin | melanoma
BV-2 | brain | | microglial cell
C2C12 | skeletal muscle tissue | normal | myoblast
Hepa 1-6 | liver | hepatocellular carcinoma | epithelial cell
MIN6 | pancreas | insulinoma
Neuro-2a | brain | neuroblastoma
RAW 264.7 | | | macrophage | m`,
  ),
  ...linesOf(
    'Rattus norvegicus',
    'H9c2 | heart | normal | myoblast\nINS-1 | pancreas | insulinoma\nPC12 | adrenal gland',
  ),
  ...linesOf('Cricetulus griseus', 'CHO; CHO-K1 | ovary | normal | epithelial cell | f'),
  ...linesOf('Chlorocebus sabaeus', 'Vero; Vero E6 | kidney | | epithelial cell | f'),
  ...linesOf('Canis lupus familiaris', 'MDCK | kidney | normal | epithelial cell | f'),
  ...linesOf('Drosophila melanogaster', 'S2 | embryo'),
]);
