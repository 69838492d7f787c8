import { table } from './table';

/** Abbreviations of the clinic and the journals. One that has several meanings is on several lines, commonest first. */
export const DISEASE_ABBREVIATIONS = [
  // Tumours
  table(`acute promyelocytic leukemia: APL, APML; chronic myelomonocytic leukemia: CMML; juvenile myelomonocytic leukemia: JMML
  T-cell acute lymphoblastic leukemia: T-ALL; B-cell acute lymphoblastic leukemia: B-ALL, BCP-ALL; hairy cell leukemia: HCL
  prolymphocytic leukemia: PLL; adult T-cell leukemia: ATL, ATLL; non-Hodgkin lymphoma: NHL; Hodgkin lymphoma: HL, cHL
  follicular lymphoma: FL; mantle cell lymphoma: MCL; Burkitt lymphoma: BL; anaplastic large cell lymphoma: ALCL
  cutaneous T-cell lymphoma: CTCL; peripheral T-cell lymphoma: PTCL; multiple myeloma: MM; myelodysplastic syndrome: MDS
  monoclonal gammopathy of uncertain significance: MGUS; myeloproliferative neoplasm: MPN; polycythemia vera: PV
  essential thrombocythemia: ET; myelofibrosis: PMF; ductal carcinoma in situ: DCIS; lobular carcinoma in situ: LCIS
  invasive ductal carcinoma: ~IDC; invasive lobular carcinoma: ILC; breast cancer: BC, BrCa; prostate cancer: PCa, ~CRPC
  squamous cell carcinoma: SCC; basal cell carcinoma: BCC; lung squamous cell carcinoma: LUSC; nasopharyngeal carcinoma: NPC
  esophageal squamous cell carcinoma: ESCC; oral squamous cell carcinoma: OSCC; esophageal adenocarcinoma: EAC
  cholangiocarcinoma: ~CCA; clear cell renal cell carcinoma: ccRCC; transitional cell carcinoma: TCC; ovarian carcinoma: EOC
  papillary thyroid carcinoma: PTC; medullary thyroid carcinoma: MTC; follicular thyroid carcinoma: FTC
  anaplastic thyroid carcinoma: ~ATC; adrenocortical carcinoma: ~ACC; gastrointestinal stromal tumor: GIST
  neuroendocrine tumor: NET; primitive neuroectodermal tumor: PNET; malignant peripheral nerve sheath tumor: MPNST
  rhabdomyosarcoma: RMS; Ewing sarcoma: EWS; Kaposi sarcoma: KS; retinoblastoma: RB; Wilms tumor: WT; neuroblastoma: NB
  cervical intraepithelial neoplasia: ~CIN; benign prostatic hyperplasia: BPH; familial adenomatous polyposis: FAP, AFAP, ~APC
  Lynch syndrome: HNPCC; von Hippel-Lindau disease: VHL; multiple endocrine neoplasia: MEN; Li-Fraumeni syndrome: LFS
  Peutz-Jeghers syndrome: PJS; neurofibromatosis: NF; tuberous sclerosis: TSC; hereditary breast ovarian cancer: HBOC
  nevoid basal cell carcinoma syndrome: NBCCS, BCNS; hereditary multiple exostoses: HME, ~EXT`),
  // Heart, lungs, gut and kidneys
  table(`coronary artery disease: CHD, IHD; congenital heart disease: CHD; myocardial infarction: MI, AMI, STEMI, NSTEMI
  atrial fibrillation: AF, AFib; heart failure: HF, HFpEF, HFrEF; hypertension: HTN; cardiovascular disease: ~CVD
  hypertrophic cardiomyopathy: HCM, HOCM; dilated cardiomyopathy: DCM; long QT syndrome: LQTS, LQT
  arrhythmogenic right ventricular cardiomyopathy: ARVC, ARVD; ventricular septal defect: VSD; atrial septal defect: ASD
  patent ductus arteriosus: ~PDA; tetralogy of Fallot: TOF; abdominal aortic aneurysm: AAA; peripheral artery disease: PAD
  deep vein thrombosis: DVT; pulmonary embolism: PE; pre-eclampsia: PE; pulmonary hypertension: ~PAH, ~PPH
  transient ischemic attack: TIA; cerebrovascular accident: CVA; subarachnoid hemorrhage: SAH
  adult respiratory distress syndrome: ARDS; interstitial lung disease: ILD; bronchopulmonary dysplasia: ~BPD
  obstructive sleep apnea: OSA; primary ciliary dyskinesia: ~PCD; gastroesophageal reflux disease: GERD, GORD
  irritable bowel syndrome: IBS; Crohn's disease: CD; celiac disease: CD; necrotizing enterocolitis: NEC
  primary biliary cirrhosis: PBC; primary sclerosing cholangitis: ~PSC; autoimmune hepatitis: AIH; Hirschsprung disease: HSCR
  end stage renal disease: ESRD, ESKD; focal segmental glomerulosclerosis: FSGS; IgA nephropathy: IgAN
  polycystic kidney disease: PKD, ADPKD, ARPKD; hemolytic-uremic syndrome: HUS, aHUS; urinary tract infection: UTI
  renal tubular acidosis: RTA; vesicoureteral reflux: VUR`),
  // Nerves, muscles, mind and senses
  table(`frontotemporal dementia: FTD, FTLD; Lewy body dementia: DLB, LBD; mild cognitive impairment: MCI
  progressive supranuclear palsy: PSP; multiple system atrophy: ~MSA; Creutzfeldt-Jakob disease: CJD, vCJD; fatal familial insomnia: FFI
  motor neuron disease: MND; multiple sclerosis: RRMS, SPMS, PPMS; neuromyelitis optica: NMO; Guillain-Barre syndrome: GBS
  myasthenia gravis: MG; temporal lobe epilepsy: TLE; juvenile myoclonic epilepsy: JME; cerebral palsy: CP
  spinal muscular atrophy: SMA; spinal and bulbar muscular atrophy: SBMA; spinocerebellar ataxia: SCA; Friedreich ataxia: FRDA, FA
  autosomal dominant cerebellar ataxia: ADCA; Machado-Joseph disease: MJD, SCA3; dentatorubral-pallidoluysian atrophy: DRPLA
  ataxia telangiectasia: A-T, AT; hereditary spastic paraplegia: HSP, SPG; Charcot-Marie-Tooth disease: CMT, HMSN
  hereditary neuropathy with liability to pressure palsies: HNPP; Pelizaeus-Merzbacher disease: PMD; neural tube defect: NTD
  Becker muscular dystrophy: BMD; limb-girdle muscular dystrophy: LGMD; facioscapulohumeral muscular dystrophy: FSHD
  Emery-Dreifuss muscular dystrophy: EDMD; oculopharyngeal muscular dystrophy: OPMD; congenital muscular dystrophy: ~CMD
  diabetes mellitus: DM; myotonic dystrophy: DM, DM1; dermatomyositis: DM; inclusion body myositis: IBM; malignant hyperthermia: MH
  progressive external ophthalmoplegia: PEO, CPEO; attention deficit hyperactivity disorder: ADHD; bipolar disorder: BD, BPAD
  post-traumatic stress disorder: PTSD; obsessive-compulsive disorder: OCD; generalized anxiety disorder: GAD; schizophrenia: SCZ
  chronic fatigue syndrome: CFS; age related macular degeneration: AMD, ARMD; retinitis pigmentosa: RP; choroideremia: CHM
  Leber congenital amaurosis: LCA; Leber hereditary optic neuropathy: LHON; open-angle glaucoma: POAG; Norrie disease: ND
  retinopathy of prematurity: ROP; congenital stationary night blindness: CSNB; exudative vitreoretinopathy: FEVR
  cone-rod dystrophy: ~CRD, ~CORD; Stargardt disease: STGD; sensorineural hearing loss: SNHL; Usher syndrome: USH`),
  // Blood, immunity and infection
  table(`human immunodeficiency virus infectious disease: HIV; acquired immunodeficiency syndrome: AIDS
  severe combined immunodeficiency: SCID; common variable immunodeficiency: CVID; chronic granulomatous disease: CGD
  X-linked agammaglobulinemia: XLA; Wiskott-Aldrich syndrome: WAS; Chediak-Higashi syndrome: CHS; leukocyte adhesion deficiency: ~LAD
  hemophagocytic lymphohistiocytosis: HLH; familial Mediterranean fever: FMF; hereditary angioedema: HAE
  graft-versus-host disease: GVHD; juvenile rheumatoid arthritis: JIA, JRA; psoriatic arthritis: PsA; ankylosing spondylitis: AS
  systemic sclerosis: SSc; Sjogren syndrome: pSS; antiphospholipid syndrome: ~APS; giant cell arteritis: GCA; atopic dermatitis: AD
  immune thrombocytopenic purpura: ITP; thrombotic thrombocytopenic purpura: TTP; disseminated intravascular coagulation: DIC
  paroxysmal nocturnal hemoglobinuria: PNH; von Willebrand disease: VWD; sickle cell anemia: SCD; Fanconi anemia: FA
  Diamond-Blackfan anemia: DBA; hereditary spherocytosis: HS; hereditary hemorrhagic telangiectasia: HHT
  hepatitis B: HBV, ~CHB; hepatitis C: HCV, ~CHC; severe acute respiratory syndrome: SARS`),
  // Hormones, metabolism and inherited syndromes
  table(`type 1 diabetes mellitus: IDDM; type 2 diabetes mellitus: NIDDM; maturity-onset diabetes of the young: MODY
  diabetes insipidus: DI; nephrogenic diabetes insipidus: NDI; congenital adrenal hyperplasia: CAH; hyperparathyroidism: HPT, PHPT
  growth hormone deficiency: GHD; androgen insensitivity syndrome: ~AIS, CAIS, PAIS; premature ovarian failure: POF, POI
  pseudohypoparathyroidism: PHP; familial hypocalciuric hypercalcemia: FHH; familial hypercholesterolemia: FH
  hemochromatosis: HH, HHC; Wilson disease: WD; Gaucher disease: GD; Graves disease: GD; Tay-Sachs disease: TSD
  Niemann-Pick disease: NPD, NPC; mucopolysaccharidosis: MPS; glycogen storage disease: GSD; adrenoleukodystrophy: ALD, X-ALD, ~AMN
  metachromatic leukodystrophy: MLD; Krabbe disease: GLD; neuronal ceroid lipofuscinosis: NCL, CLN; maple syrup urine disease: MSUD
  cerebrotendinous xanthomatosis: CTX; methylmalonic acidemia: ~MMA; hyperphenylalaninemia: ~HPA; acute intermittent porphyria: AIP
  porphyria cutanea tarda: ~PCT; erythropoietic protoporphyria: EPP; variegate porphyria: VP; congenital disorder of glycosylation: CDG
  Lesch-Nyhan syndrome: LNS; Smith-Lemli-Opitz syndrome: SLOS; Down syndrome: DS; fragile X syndrome: FXS, FRAXA; Rett syndrome: RTT
  Prader-Willi syndrome: PWS; Angelman syndrome: AS; Alport syndrome: AS; Beckwith-Wiedemann syndrome: BWS; Williams syndrome: WBS
  DiGeorge syndrome: DGS; velocardiofacial syndrome: VCFS; Marfan syndrome: MFS; Ehlers-Danlos syndrome: EDS; Werner syndrome: WS
  Waardenburg syndrome: WS; Bardet-Biedl syndrome: BBS; Cockayne syndrome: CS; Cowden syndrome: CS; xeroderma pigmentosum: XP
  progeria: HGPS; osteogenesis imperfecta: OI; achondroplasia: ACH; multiple epiphyseal dysplasia: ~MED; cleidocranial dysplasia: ~CCD
  fibrodysplasia ossificans progressiva: FOP; epidermolysis bullosa: EB; epidermolysis bullosa simplex: EBS
  junctional epidermolysis bullosa: JEB; epidermolysis bullosa dystrophica: DEB, RDEB; pseudoxanthoma elasticum: PXE
  oculocutaneous albinism: OCA; palmoplantar keratoderma: PPK; holoprosencephaly: HPE; sudden infant death syndrome: SIDS`),
].flat();
