import { table } from './table';

export const DRUG_NAMES = [
  // Formulas and the short forms of the bench
  table(`sodium chloride: NaCl, salt; potassium chloride: KCl; calcium dichloride: CaCl2; magnesium dichloride: MgCl2
  cadmium dichloride: CdCl2; cobalt dichloride: CoCl2; ammonium chloride: NH4Cl; lithium chloride: LiCl; potassium nitrate: KNO3
  copper(II) sulfate: CuSO4; zinc sulfate: ZnSO4; magnesium sulfate: MgSO4; sodium hydroxide: NaOH; carbon dioxide: CO2
  tetrachloromethane: CCl4; dexamethasone: ~dex; doxycycline: dox; doxorubicin: dox; cycloheximide: CHX; trichostatin A: TSA
  all-trans-retinoic acid: ATRA; dihydrotestosterone: DHT; 17beta-estradiol: E2; 4-hydroxytamoxifen: 4-OHT; valproic acid: VPA
  methotrexate: MTX; N-acetyl-L-cysteine: NAC; bisphenol A: BPA; methyl methanesulfonate: MMS; methyl jasmonate: MeJA`),
  // The codes under which drugs were developed
  table(`imatinib: STI571; olaparib: AZD2281; selumetinib: AZD6244; everolimus: RAD001; gefitinib: ZD1839; erlotinib: OSI-774
  sorafenib: BAY 43-9006; sunitinib: SU11248; dasatinib: BMS-354825; nilotinib: AMN107; lapatinib: GW572016; vemurafenib: PLX4032
  trametinib: GSK1120212; palbociclib: PD0332991; osimertinib: AZD9291; ibrutinib: PCI-32765; venetoclax: ABT-199
  navitoclax: ABT-263; bortezomib: PS-341; panobinostat: LBH589; entinostat: MS-275; vorinostat: SAHA; fulvestrant: ICI 182780
  enzalutamide: MDV3100; mifepristone: RU486; tacrolimus: FK506; fingolimod: FTY720; temsirolimus: CCI-779`),
].flat();

export const ORGAN_NAMES = table(`
  forelimb: front leg, foreleg, anterior limb; hindlimb: hind leg, posterior limb; central nervous system: CNS
  peripheral nervous system: PNS; dentate gyrus: DG; dorsal root ganglion: DRG; prefrontal cortex: PFC; nucleus accumbens: NAc
  ventral tegmental area: VTA; suprachiasmatic nucleus: SCN; subventricular zone: SVZ; olfactory bulb: OB; lymph node: LN
  gastrointestinal tract: GI tract; bone marrow: BM; left ventricle: LV; right ventricle: RV; retinal pigment epithelium: RPE
  extensor digitorum longus: EDL; tibialis anterior: TA; trachea: windpipe; esophagus: gullet; larynx: voice box; uterus: womb`);

export const CELL_NAMES = table(`
  embryonic stem cell: ESC, hESC, mESC, ES cell; hematopoietic stem cell: HSC, ~HSPC, LT-HSC; hepatic stellate cell: HSC
  mesenchymal stem cell: MSC, hMSC; neural stem cell: NSC; common myeloid progenitor: CMP; common lymphoid progenitor: CLP
  granulocyte monocyte progenitor cell: GMP; megakaryocyte-erythroid progenitor cell: MEP; hematopoietic multipotent progenitor cell: MPP
  dendritic cell: DC, ~BMDC, ~moDC; plasmacytoid dendritic cell: pDC; conventional dendritic cell: cDC; macrophage: ~BMDM, ~MDM
  neutrophil: PMN; cytotoxic T cell: CTL; regulatory T cell: Treg; T follicular helper cell: Tfh; innate lymphoid cell: ILC
  lymphocyte: ~PBL, ~TIL; intraepithelial lymphocyte: IEL; embryonic fibroblast: MEF; smooth muscle cell: SMC
  vascular smooth muscle cell: VSMC; endothelial cell: EC; medullary thymic epithelial cell: mTEC; cortical thymic epithelial cell: cTEC
  oligodendrocyte precursor cell: OPC; retinal ganglion cell: RGC; primordial germ cell: PGC; keratinocyte: ~NHEK`);

/** The cells that a marker picks out when nothing else is said. */
export const CELLS_BY_MARKER = table(`
  T cell: CD3; CD4-positive, alpha-beta T cell: CD4; CD8-positive, alpha-beta T cell: CD8; B cell: CD19, CD20, B220
  monocyte: CD14; natural killer cell: CD56; dendritic cell: CD11c; myeloid cell: CD11b, CD33; macrophage: CD68; neutrophil: CD66b, Ly6G
  plasma cell: CD138; hematopoietic stem cell: CD34; endothelial cell: CD31; epithelial cell: EpCAM; regulatory T cell: Foxp3
  erythroid lineage cell: Ter119, CD235a; megakaryocyte: CD41`);
