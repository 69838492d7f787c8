/** Where a cell line came from, in the words of the culture collections. */
export interface Origin {
  organism: string;
  organismPart?: string;
  disease?: string;
  cellType?: string;
  sex?: string;
  age?: string;
  ancestry?: string;
}

const SEXES: Record<string, string> = { f: 'female', m: 'male' };

/** Lines of `names | organ | disease | cell type | sex | age | ancestry`. Sublines share their parent's line. */
function linesOf(organism: string, table: string): [string, Origin][] {
  return table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [names = '', organismPart, disease, cellType, sex = '', age, ancestry] = line
        .split('|')
        .map((part) => part.trim() || undefined);
      const origin = { organism, organismPart, disease, cellType, sex: SEXES[sex], age, ancestry };
      return names.split('; ').map((name): [string, Origin] => [name, origin]);
    });
}

export const CELL_LINE_ORIGINS = new Map([
  ...linesOf(
    'Homo sapiens',
    `
A2780 | ovary | ovarian carcinoma | epithelial cell | f
A-375 | skin | malignant melanoma | epithelial cell | f | 54Y
A-431 | skin | epidermoid carcinoma | epithelial cell | f | 85Y
A549 | lung | lung carcinoma | epithelial cell | m | 58Y | Caucasian
AGS | stomach | gastric adenocarcinoma | epithelial cell | f | 54Y | Caucasian
ARPE-19 | retina | normal | epithelial cell | m | 19Y
BEAS-2B | bronchus | normal | epithelial cell | m
BJ | foreskin | normal | fibroblast | m
BT-474 | breast | ductal carcinoma | epithelial cell | f | 60Y | Caucasian
BxPC-3 | pancreas | pancreatic adenocarcinoma | epithelial cell | f | 61Y
Caco-2 | colon | colorectal adenocarcinoma | epithelial cell | m | 72Y | Caucasian
Calu-3 | lung | lung adenocarcinoma | epithelial cell | m | 25Y | Caucasian
DLD-1 | colon | colorectal adenocarcinoma | epithelial cell | m
DU 145 | prostate gland | prostate carcinoma | epithelial cell | m | 69Y | Caucasian
HaCaT | skin | normal | keratinocyte | m | 62Y
HAP1 | | chronic myeloid leukemia | | m
HCC827 | lung | lung adenocarcinoma | epithelial cell | f
HCT116 | colon | colon carcinoma | epithelial cell | m
HEK293; HEK293T; HEK293FT | kidney | normal | epithelial cell | f
HeLa; HeLa S3 | cervix | adenocarcinoma | epithelial cell | f | 31Y | Black
Hep3B | liver | hepatocellular carcinoma | epithelial cell | m | 8Y | Black
HepG2 | liver | hepatocellular carcinoma | epithelial cell | m | 15Y | Caucasian
HK-2 | kidney | normal | epithelial cell | m
HL-60 | blood | acute myeloid leukemia | | f | 36Y | Caucasian
HT-1080 | connective tissue | fibrosarcoma | | m | 35Y | Caucasian
HT-29 | colon | colorectal adenocarcinoma | epithelial cell | f | 44Y | Caucasian
Huh-7 | liver | hepatocellular carcinoma | epithelial cell | m | 57Y
IMR-90 | lung | normal | fibroblast | f
Jurkat | blood | acute T cell leukemia | T cell | m | 14Y
K562 | bone marrow | chronic myeloid leukemia | lymphoblast | f | 53Y
LNCaP | prostate gland | prostate carcinoma | epithelial cell | m | 50Y | Caucasian
LoVo | colon | colorectal adenocarcinoma | epithelial cell | m | 56Y
MCF 10A | breast | fibrocystic disease | epithelial cell | f | 36Y | Caucasian
MCF7 | breast | breast adenocarcinoma | epithelial cell | f | 69Y | Caucasian
MDA-MB-231 | breast | breast adenocarcinoma | epithelial cell | f | 51Y | Caucasian
MDA-MB-468 | breast | breast adenocarcinoma | epithelial cell | f | 51Y | Black
MIA PaCa-2 | pancreas | pancreatic carcinoma | epithelial cell | m | 65Y | Caucasian
MOLM-13 | blood | acute myeloid leukemia | | m | 20Y
MRC-5 | lung | normal | fibroblast | m
MV4-11 | blood | acute myeloid leukemia | | m | 10Y
NCI-H1299 | lung | non-small cell lung carcinoma | epithelial cell | m | 43Y | Caucasian
NCI-H1975 | lung | lung adenocarcinoma | epithelial cell | f
NCI-H460 | lung | large cell carcinoma | epithelial cell | m
OVCAR-3 | ovary | ovarian adenocarcinoma | epithelial cell | f | 60Y | Caucasian
PANC-1 | pancreas | pancreatic carcinoma | epithelial cell | m | 56Y | Caucasian
PC-3 | prostate gland | prostate adenocarcinoma | epithelial cell | m | 62Y | Caucasian
PC-9 | lung | lung adenocarcinoma | epithelial cell | m
Raji | | Burkitt lymphoma | B cell | m | 11Y | Black
RKO | colon | colon carcinoma | epithelial cell
RPE-1 | retina | normal | epithelial cell | f
Saos-2 | bone tissue | osteosarcoma | epithelial cell | f | 11Y | Caucasian
SH-SY5Y | bone marrow | neuroblastoma | | f | 4Y
SK-BR-3 | breast | breast adenocarcinoma | epithelial cell | f | 43Y | Caucasian
SK-MEL-28 | skin | malignant melanoma | | m | 51Y
SK-OV-3 | ovary | ovarian adenocarcinoma | epithelial cell | f | 64Y | Caucasian
SW480 | colon | colorectal adenocarcinoma | epithelial cell | m | 50Y | Caucasian
SW620 | colon | colorectal adenocarcinoma | epithelial cell | m | 51Y | Caucasian
T-47D | breast | ductal carcinoma | epithelial cell | f | 54Y
THP-1 | blood | acute monocytic leukemia | monocyte | m | 1Y
U-251 MG | brain | glioblastoma | | m
U2OS | bone tissue | osteosarcoma | epithelial cell | f | 15Y | Caucasian
U-87 MG | brain | glioblastoma | | m
U-937 | | histiocytic lymphoma | monocyte | m | 37Y | Caucasian
WI-38 | lung | normal | fibroblast | f`,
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
