// General knowledge of how biologists and doctors write. Nothing here names a vocabulary's terms.

const list = (text: string) => text.trim().split(/\s+/);

/** `noun: other other` entries, as a map from each other word to its noun. */
export function groups(text: string): Map<string, string> {
  const entries = text.split(/[;\n]/).filter((entry) => entry.includes(':'));
  return new Map(
    entries.flatMap((entry) =>
      list(entry.split(':')[1] ?? '').map((word) => [word, entry.split(':')[0]?.trim() ?? ''] as const),
    ),
  );
}

export const STOP_WORDS = new Set(list('of the in and to for with from or by on at an'));

/** Words about the handling of a sample, which never change which term it is. */
export const IDLE_WORDS = new Set(
  list(`unspecified nos normal whole total fresh frozen patient sample specimen biopsy fragment section piece extract culture
  cultured isolated purified sorted treated treatment exposed exposure infected inoculated grown added replicate rep`),
);

/** Those, and words that seldom do. */
export const FILLER_WORDS = new Set([
  ...IDLE_WORDS,
  ...list(`other unknown healthy primary adult fetal left right human mouse tissue derived line control strain isolate severe mild
  moderate early late stage grade classic classical typical sporadic familial hereditary inherited congenital autosomal dominant
  recessive linked partial complete onset experimental induced recurrent advanced`),
]);

export const IRREGULAR_PLURALS = groups(`
  mouse: mice; louse: lice; goose: geese; foot: feet; tooth: teeth; man: men; woman: women; child: children; calf: calves
  wolf: wolves; ox: oxen; leaf: leaves; testis: testes; nucleus: nuclei; bronchus: bronchi; alveolus: alveoli; villus: villi
  glomerulus: glomeruli; fungus: fungi; bacillus: bacilli; coccus: cocci; larva: larvae; vertebra: vertebrae; ganglion: ganglia
  cortex: cortices; ovum: ova; metastasis: metastases; nevus: nevi; spermatozoon: spermatozoa; species: species; diabetes: diabetes`);

/** Adjectives and other names that mean their noun. */
export const SAME_WORDS = groups(`
  kidney: renal nephric; liver: hepatic; lung: pulmonary; heart: cardiac; stomach: gastric; skin: cutaneous; dermis: dermal
  breast: mammary; eye: ocular ophthalmic; mouth: oral; nose: nasal; tongue: lingual; tooth: dental; bone: osseous
  spleen: splenic; pancreas: pancreatic; prostate: prostatic; ovary: ovarian; uterus: uterine; cervix: cervical
  testis: testicular testicle; colon: colonic; rectum: rectal; anus: anal; intestine: intestinal bowel; esophagus: esophageal
  duodenum: duodenal; ileum: ileal; jejunum: jejunal; cecum: cecal; bronchus: bronchial; trachea: tracheal; larynx: laryngeal
  pharynx: pharyngeal; nasopharynx: nasopharyngeal; alveolus: alveolar; pleura: pleural; peritoneum: peritoneal; thymus: thymic
  cerebellum: cerebellar; cerebrum: cerebral; cortex: cortical; hippocampus: hippocampal; thalamus: thalamic; retina: retinal
  hypothalamus: hypothalamic; striatum: striatal; cornea: corneal; conjunctiva: conjunctival; iris: iridic; orbit: orbital
  artery: arterial; vein: venous; aorta: aortic; atrium: atrial; ventricle: ventricular; valve: valvular; muscle: muscular
  myocardium: myocardial; epithelium: epithelial epithelia; endothelium: endothelial endothelia; endometrium: endometrial
  epidermis: epidermal; mesenchyme: mesenchymal; stroma: stromal; mucosa: mucosal; placenta: placental; embryo: embryonic
  neuron: neuronal neurone; glia: glial; follicle: follicular; tubule: tubular; glomerulus: glomerular; duct: ductal
  vagina: vaginal; vulva: vulvar; penis: penile; urethra: urethral; ureter: ureteral; gingiva: gingival; synovium: synovial
  abdomen: abdominal; thorax: thoracic chest; pelvis: pelvic; spine: spinal; skeleton: skeletal; tonsil: tonsillar; joint: articular
  lymphocyte: lymphocytic; metabolism: metabolic; virus: viral; bacteria: bacterial bacterium; fungus: fungal; feces: fecal stool
  deficiency: deficient; infection: infectious; atrophy: atrophic; diabetes: diabetic; obesity: obese; asthma: asthmatic
  anemia: anemic; leukemia: leukemic; allergy: allergic; epilepsy: epileptic; hypertension: hypertensive; ischemia: ischemic
  arthritis: arthritic; psoriasis: psoriatic; schizophrenia: schizophrenic; autism: autistic; blindness: blind; deafness: deaf
  metastasis: metastatic; inflammation: inflammatory inflamed; neoplasm: neoplasia neoplastic; malignant: malignancy; gray: grey
  nervous: neurologic neurological; endocrine: endocrinologic endocrinological; immune: immunologic immunological
  hematologic: hematological; behavior: behavioral; edema: edemic edematous; dystrophy: dystrophic; hypertrophy: hypertrophic
  degeneration: degenerative; sclerosis: sclerotic; fibrosis: fibrotic; necrosis: necrotic; dysplasia: dysplastic; nail: ungual
  hyperplasia: hyperplastic; hypoplasia: hypoplastic; adenoma: adenomatous; granuloma: granulomatous; ataxia: ataxic
  hemophilia: hemophiliac hemophilic; hemolysis: hemolytic; hemorrhage: hemorrhagic; sepsis: septic; paralysis: paralytic
  parathyroid: parathyroidal; meninx: meningeal meninges; medulla: medullary; macula: macular; choroid: choroidal; lip: labial
  palate: palatal; face: facial; mandible: mandibular; vertebra: vertebral; femur: femoral; appendix: appendiceal; bile: biliary
  pericardium: pericardial; mediastinum: mediastinal; diaphragm: diaphragmatic; scrotum: scrotal; cochlea: cochlear
  positive: pos; negative: neg; subsp: ssp subspecies; var: variety; str: strain; disc: disk; aluminum: aluminium
  1: i first; 2: ii second; 3: iii third; 4: iv fourth; 5: fifth; 6: vi sixth; 7: vii seventh; 8: viii eighth; 9: ix ninth`);

/** Words that writers often put for one another, although a vocabulary may tell them apart. */
export const ALIKE_WORDS = groups(`
  cancer: tumor neoplasm carcinoma malignant; disease: disorder syndrome illness condition problem dysfunction abnormality anomaly
  deficiency: defect lack absence insufficiency; hereditary: inherited familial genetic; precursor: progenitor; brain: cerebrum
  lymphoblastic: lymphocyte lymphoid; myeloid: myelogenous myelocytic; childhood: pediatric juvenile; adipose: fat; body: corpus
  postpartum: postnatal puerperal; skin: dermis; heart: myocardium; enlarged: dilated widened; nerve: neural; vessel: vascular
  dependence: addiction; hemorrhage: bleeding; calculus: stone; mental: psychiatric; pregnancy: gestational; tract: system`);
