import { table } from './table';

/** What patients, and older books, call diseases. */
export const LAY_DISEASES = table(`
  human immunodeficiency virus infectious disease: HIV infection; Lynch syndrome: hereditary nonpolyposis colorectal cancer
  urinary system disease: urological disorder; coronary artery disease: ischemic heart disease; arrhythmia: irregular heartbeat
  hypotension: low blood pressure; hypercholesterolemia: high cholesterol; hyperglycemia: high blood sugar
  hypoglycemia: low blood sugar; arteriosclerosis: hardening of the arteries; thrombosis: blood clot; hemorrhoid: piles
  transient ischemic attack: mini stroke; intracranial hemorrhage: brain bleed, brain hemorrhage; heart valve disease: ~leaky valve
  hyperthyroidism: overactive thyroid; hypothyroidism: underactive thyroid; gestational diabetes: ~diabetes in pregnancy
  type 1 diabetes mellitus: juvenile diabetes, juvenile-onset diabetes, juvenile-onset diabetes mellitus
  type 2 diabetes mellitus: adult-onset diabetes, adult-onset diabetes mellitus; allergic rhinitis: hay fever, hayfever
  pneumothorax: collapsed lung; pneumonia: ~chest infection, ~lung infection; pharyngitis: ~sore throat; pertussis: whooping cough
  otitis media: ~ear infection, middle ear infection, ~glue ear; conjunctivitis: pink eye; amblyopia: lazy eye; strabismus: squint
  myopia: nearsightedness, short sight; hyperopia: farsightedness, long sight; blindness: ~vision loss, ~visual loss, ~visual impairment
  deafness: ~hearing loss, ~hearing impairment; herpes zoster: shingles; chickenpox: varicella; rubella: German measles
  infectious mononucleosis: glandular fever, mono; herpes simplex: cold sore; candidiasis: thrush, yeast infection
  tinea pedis: athlete's foot; dermatophytosis: ringworm; urticaria: hives; alopecia: hair loss, baldness; furunculosis: boil
  decubitus ulcer: bedsore, pressure sore; dental caries: tooth decay; periodontal disease: gum disease; aphthous stomatitis: ~mouth ulcer
  gastroesophageal reflux disease: acid reflux, ~heartburn, gastric reflux; dyspepsia: indigestion; gastroenteritis: stomach flu
  cholelithiasis: gallstone, gall stone; nephrolithiasis: kidney stone; colorectal cancer: bowel cancer; uterine cancer: womb cancer
  uterine fibroid: fibroid; benign prostatic hyperplasia: enlarged prostate; cryptorchidism: undescended testis; impotence: erectile dysfunction
  osteoarthritis: arthrosis, degenerative joint disease; arthropathy: joint disease; osteogenesis imperfecta: brittle bone disease
  adhesive capsulitis: frozen shoulder; intervertebral disc disease: ~slipped disc, ~prolapsed disc; clubfoot: talipes
  peripheral neuropathy: ~nerve damage; epilepsy: ~seizures, ~fits; insomnia: sleeplessness; bipolar disorder: manic depression
  intellectual disability: mental retardation, ~learning disability; mental disorder: psychiatric disorder, psychiatric disease, mental illness
  alcohol dependence: alcoholism; sepsis: blood poisoning, septicemia; amyotrophic lateral sclerosis: Lou Gehrig's disease
  thrombocytopenia: low platelets; leukopenia: low white cell count; hyperlipidemia: high lipids; hypokalemia: low potassium
  hyponatremia: low sodium; tachycardia: fast heart rate; bradycardia: slow heart rate; cardiomegaly: enlarged heart
  microcephaly: small head; hydrocephalus: water on the brain; dwarfism: ~short stature; vitiligo: ~skin depigmentation
  scurvy: vitamin C deficiency; rickets: ~vitamin D deficiency; beriberi: thiamine deficiency; pellagra: niacin deficiency`);

/** Inherited diseases, and the genes or proteins for whose lack they are also named. */
export const DISEASES_BY_GENE = table(`
  phenylketonuria: PAH, phenylalanine hydroxylase; alkaptonuria: HGD, homogentisate oxidase; tyrosinemia: FAH, fumarylacetoacetase
  homocystinuria: CBS, cystathionine beta-synthase; maple syrup urine disease: BCKD, BCKDH; citrullinemia: argininosuccinate synthetase
  ornithine carbamoyltransferase deficiency: OTC; propionic acidemia: propionyl-CoA carboxylase; gyrate atrophy: OAT, ornithine aminotransferase
  methylmalonic acidemia: methylmalonyl-CoA mutase; galactosemia: GALT, galactose-1-phosphate uridyltransferase, galactokinase
  hereditary fructose intolerance: aldolase B; glycogen storage disease I: glucose-6-phosphatase, G6Pase
  glycogen storage disease II: GAA, acid maltase, acid alpha-glucosidase; glycogen storage disease V: myophosphorylase
  glucosephosphate dehydrogenase deficiency: G6PD, glucose-6-phosphate dehydrogenase; Lesch-Nyhan syndrome: HPRT, HGPRT
  adenosine deaminase deficiency: ADA; dihydropyrimidine dehydrogenase deficiency: DPD, DPYD; acatalasia: catalase
  medium chain acyl-CoA dehydrogenase deficiency: MCAD; very long chain acyl-CoA dehydrogenase deficiency: VLCAD
  Gaucher disease: GBA, glucocerebrosidase; Fabry disease: GLA, alpha-galactosidase, alpha-galactosidase A
  Tay-Sachs disease: HEXA, Hex A, hexosaminidase A, beta-hexosaminidase A; Sandhoff disease: HEXB, hexosaminidase B
  GM1 gangliosidosis: GLB1, beta-galactosidase; Krabbe disease: GALC, galactocerebrosidase; Niemann-Pick disease: sphingomyelinase, NPC1
  metachromatic leukodystrophy: ARSA, arylsulfatase A; Canavan disease: ASPA, aspartoacylase; Farber disease: ceramidase
  Wolman disease: lysosomal acid lipase; aspartylglucosaminuria: AGA, aspartylglucosaminidase; fucosidosis: fucosidase
  mucopolysaccharidosis I: IDUA, iduronidase; mucopolysaccharidosis II: IDS, iduronate sulfatase; mucopolysaccharidosis IV: GALNS
  mucopolysaccharidosis VI: arylsulfatase B; mucopolysaccharidosis VII: beta-glucuronidase; adrenoleukodystrophy: ABCD1, ALDP
  cerebrotendinous xanthomatosis: sterol 27-hydroxylase; Norum disease: LCAT, lecithin cholesterol acyltransferase
  Tangier disease: ABCA1; abetalipoproteinemia: MTTP; familial hypercholesterolemia: LDLR, LDL receptor
  familial lipoprotein lipase deficiency: LPL; hemochromatosis: HFE; Wilson disease: ATP7B; Menkes disease: ATP7A
  aceruloplasminemia: ceruloplasmin; hypophosphatasia: ALPL, TNSALP, alkaline phosphatase; X-linked ichthyosis: STS, steroid sulfatase
  acute intermittent porphyria: PBGD, porphobilinogen deaminase; porphyria cutanea tarda: UROD, uroporphyrinogen decarboxylase
  erythropoietic protoporphyria: ferrochelatase; Crigler-Najjar syndrome: UGT1A1; oculocutaneous albinism: tyrosinase
  congenital adrenal hyperplasia: CYP21, 21-hydroxylase; androgen insensitivity syndrome: androgen receptor; diabetes insipidus: vasopressin
  alpha 1-antitrypsin deficiency: AAT, A1AT; cystic fibrosis: CFTR; hemophilia A: factor VIII; hemophilia B: factor IX
  von Willebrand disease: VWF, von Willebrand factor; afibrinogenemia: fibrinogen; hereditary angioedema: C1 inhibitor
  X-linked agammaglobulinemia: BTK; Wiskott-Aldrich syndrome: WASP; chronic granulomatous disease: NADPH oxidase
  Duchenne muscular dystrophy: dystrophin; Emery-Dreifuss muscular dystrophy: emerin; myotonic dystrophy: DMPK
  limb-girdle muscular dystrophy: sarcoglycan, dysferlin, calpain 3; congenital muscular dystrophy: merosin; spinal muscular atrophy: SMN
  Friedreich ataxia: frataxin; ataxia telangiectasia: ATM; fragile X syndrome: FMR1, FMRP; Rett syndrome: MECP2
  Pelizaeus-Merzbacher disease: PLP, proteolipid protein; Marfan syndrome: FBN1, fibrillin; Lowe syndrome: OCRL; aniridia: PAX6
  Werner syndrome: WRN; Bloom syndrome: BLM; Cowden syndrome: PTEN; Lynch syndrome: mismatch repair, MLH1, MSH2`);
