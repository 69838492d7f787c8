import { terms } from '../starter/parse';
import type { Field, SourceTerm } from '../term';

/** What people call things, beyond what a vocabulary would list as a synonym. */
export const EVERYDAY_NAMES: Partial<Record<Field, SourceTerm[]>> = {
  species: terms(`
Homo sapiens | patient; person; people; participant; volunteer; subject; donor; woman; man; child; infant; baby; newborn; boy; girl; adolescent
Mus musculus | murine
Bos taurus | calf; bull; heifer; steer; ox
Sus scrofa | piglet; sow; boar; hog
Ovis aries | lamb; ewe; ram
Gallus gallus | chick; hen; broiler; rooster
Equus caballus | mare; foal; pony; stallion
Canis lupus familiaris | puppy; beagle
Felis catus | kitten
Staphylococcus aureus | MRSA; MSSA; staph
Streptococcus pneumoniae | pneumococcus; pneumococcal
Neisseria meningitidis | meningococcus; meningococcal
Neisseria gonorrhoeae | gonococcus; gonococcal
Hepatitis B virus | HBV
Hepatitis C virus | HCV
Human herpesvirus 4 | EBV; Epstein-Barr virus
Human herpesvirus 5 | HCMV; human cytomegalovirus
Human herpesvirus 1 | HSV-1`),
  disease: terms(`
human immunodeficiency virus infectious disease | HIV; HIV infection
acquired immunodeficiency syndrome | AIDS
myotonic dystrophy | DM1
adrenoleukodystrophy | ALD; X-ALD
mucopolysaccharidosis | MPS
familial adenomatous polyposis | FAP
Lynch syndrome | HNPCC; hereditary nonpolyposis colorectal cancer
von Hippel-Lindau disease | VHL
Becker muscular dystrophy | BMD
spinal muscular atrophy | SMA
spinocerebellar ataxia | SCA
Charcot-Marie-Tooth disease | CMT
glucosephosphate dehydrogenase deficiency | G6PD deficiency
severe combined immunodeficiency | SCID
myelodysplastic syndrome | MDS
ductal carcinoma in situ | DCIS
squamous cell carcinoma | SCC
gastrointestinal stromal tumor | GIST
attention deficit hyperactivity disorder | ADHD
post-traumatic stress disorder | PTSD
gastroesophageal reflux disease | GERD; GORD
irritable bowel syndrome | IBS
adult respiratory distress syndrome | ARDS
hypertrophic cardiomyopathy | HCM
dilated cardiomyopathy | DCM
age related macular degeneration | AMD
urinary system disease | urological disorder`),
  drugName: terms(`
sodium chloride | NaCl; salt
potassium chloride | KCl
calcium dichloride | CaCl2
magnesium dichloride | MgCl2
cadmium dichloride | CdCl2
cobalt dichloride | CoCl2
ammonium chloride | NH4Cl
potassium nitrate | KNO3
copper(II) sulfate | CuSO4
zinc sulfate | ZnSO4
hydrogen peroxide | H2O2
carbon dioxide | CO2
tetrachloromethane | CCl4
ethanol | EtOH
methanol | MeOH
imatinib | STI571
olaparib | AZD2281
selumetinib | AZD6244
everolimus | RAD001`),
  organ: terms(`
forelimb | front leg; foreleg; anterior limb
hindlimb | hind leg; posterior limb
central nervous system | CNS
dentate gyrus | DG
dorsal root ganglion | DRG
prefrontal cortex | PFC
gastrointestinal tract | GI tract`),
};
