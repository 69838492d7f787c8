/** A tissue, and how labs write it in sample names. */
export interface TissueKind {
  name: string;
  description: string;
  /** Names and abbreviations that mean this tissue wherever they stand. Word order is free. */
  sure: string[];
  /** Abbreviations with other meanings too. They count only in a place where other samples name tissues. */
  weak: string[];
  /** The broader kind, which stands in if a catalog lacks this one. */
  within?: string;
  /** Can be taken from one animal more than once. */
  repeatable?: boolean;
}

const list = (text: string) => text.split(', ').filter(Boolean);

function kind(name: string, description: string, sure = '', weak = '', more: Partial<TissueKind> = {}): TissueKind {
  return { name, description, sure: list(sure), weak: list(weak), ...more };
}

const SERUM = 'serum_plasma_unspecified_location';
const MUSCLE = 'skeletal_muscle_unspecified_location';
const WHITE_FAT = 'white_adipose_tissue_unspecified_location';
const fluid = { repeatable: true };
const serum = { within: SERUM, repeatable: true };
const muscle = { within: MUSCLE };
const whiteFat = { within: WHITE_FAT };
const smallIntestine = { within: 'small_intestine' };

const drawnFrom = (...sites: string[]) =>
  sites.flatMap((site) => ['serum', 'plasma', 'ser'].map((material) => `${site} ${material}`)).join(', ');
const depot = (...sites: string[]) =>
  sites
    .flatMap((site) => ['fat', 'wat', 'adipose', 'white adipose', 'fat pad'].map((material) => `${site} ${material}`))
    .join(', ');

export const TISSUE_KINDS: TissueKind[] = [
  kind('adrenal_gland', 'Adrenal gland', 'adrenal', 'adr'),
  kind('aorta', 'Wall of the aorta', '', 'ao'),
  kind('bile', 'Bile from the gallbladder or duct', '', '', fluid),
  kind('bladder', 'Urinary bladder', 'urinary bladder'),
  kind(
    'blood_cells',
    'Blood after its serum or plasma is removed',
    'rbc, red blood cells, erythrocytes, blood cells tail',
    '',
    fluid,
  ),
  kind('blood_whole', 'Blood that was not separated', 'blood', 'bld, wb', fluid),
  kind('bone', 'Bone without its marrow', 'femur, tibia'),
  kind('bone_marrow', 'Marrow from any bone', 'marrow, bone marrow femur', 'bm'),
  kind('brain', 'Whole brain', 'brn', 'br, bra, brai, b'),
  kind('brain_cerebellum', 'Cerebellum', 'cerebellum, cereb', 'cb, cbl, cer'),
  kind('brain_cortex', 'Cerebral cortex', 'cerebral cortex, pfc', 'cortex, ctx'),
  kind('brain_hippocampus', 'Hippocampus', 'hippocampus', 'hip, hpc'),
  kind('brain_hypothalamus', 'Hypothalamus', 'hypothalamus', 'hyp, hypo'),
  kind(
    'brown_adipose_tissue',
    'Brown fat, usually from between the shoulder blades',
    'bat, ibat, brown fat, interscapular bat',
  ),
  kind('cecum', 'Wall of the cecum', 'caecum', 'cec, ce'),
  kind('cecum_contents', 'What the cecum holds', 'cecal contents, caecal contents, caecum contents, cecal', 'cc'),
  kind('cerebrospinal_fluid', 'Cerebrospinal fluid', 'csf', '', fluid),
  kind('colon', 'Wall of the colon', 'large intestine, large bowel', 'col, co, cln, li'),
  kind('diaphragm', 'Diaphragm muscle', 'diaph', 'dia, dph, di'),
  kind('duodenum', 'First part of the small intestine', 'duod', 'duo', smallIntestine),
  kind('ear', 'Outer ear', 'pinna'),
  kind('extensor_digitorum_longus', 'Extensor digitorum longus muscle', 'edl', '', muscle),
  kind('eye', 'Whole eye', 'eyeball'),
  kind('feces', 'Fecal pellets', 'faeces, fecal, faecal, stool', 'fec', fluid),
  kind('gastrocnemius', 'Gastrocnemius muscle', 'gastroc, gastro, gast', 'gas, ga, gc, gn', muscle),
  kind('heart', 'Heart muscle', 'hrt, cardiac muscle, myocardium, left ventricle', 'h, ht, he, hr, hea, lv'),
  kind('ileum', 'Last part of the small intestine', '', 'ile', smallIntestine),
  kind('jejunum', 'Middle part of the small intestine', 'jej', '', smallIntestine),
  kind('kidney', 'Whole kidney', 'kid, kdn, kidn, kdny, renal', 'kd, ki, k'),
  kind('liver', 'Any lobe of the liver', 'liv, lvr, hepatic', 'li, lv, lr, l'),
  kind('lung', 'Any lobe of the lung', 'lng', 'lu, lun, lg, l'),
  kind('lymph_node', 'Any lymph node', 'mln', 'ln'),
  kind('mammary_gland', 'Mammary gland', 'mammary, mammary fat pad', 'mfp'),
  kind('ovary', 'Ovary', 'ovaries', 'ov, ova'),
  kind('pancreas', 'Whole pancreas', 'panc, pnc', 'pc, pa, pan, p'),
  kind('placenta', 'Placenta', '', 'pla'),
  kind('prostate', 'Prostate gland'),
  kind('quadriceps', 'Quadriceps muscle', 'quad, quadriceps femoris', 'q, qu, qua, qd', muscle),
  kind('retina', 'Retina', '', 'ret'),
  kind(
    'serum_plasma_artery',
    'Serum or plasma from an artery',
    drawnFrom('artery', 'arterial', 'art', 'carotid'),
    'artery, arterial',
    serum,
  ),
  kind(
    'serum_plasma_portal',
    'Serum or plasma from the portal vein',
    drawnFrom('portal', 'portal vein', 'pv'),
    'portal, pv',
    serum,
  ),
  kind(
    'serum_plasma_tail',
    'Serum or plasma from the tail',
    drawnFrom('tail', 'tail vein', 'tail snip'),
    'tail, t',
    serum,
  ),
  kind(
    SERUM,
    'Serum or plasma whose site is not recorded',
    'serum, plasma, sera, srm, plsm',
    'ser, se, pl, pla, p, s',
    fluid,
  ),
  kind(MUSCLE, 'Skeletal muscle whose name is not recorded', 'muscle, skm, sk muscle', 'mus, mu, sm, sk'),
  kind('skin', 'Skin from any site', 'skn', 'sk, ski'),
  kind('small_intestine', 'Wall of the small intestine', 'small bowel, sm int, small int, smint', 'si'),
  kind('soleus', 'Soleus muscle', '', 'sol, so', muscle),
  kind('spinal_cord', 'Spinal cord', '', 'sc'),
  kind('spleen', 'Whole spleen', 'spl, spln', 'sp, s'),
  kind('stomach', 'Wall of the stomach', '', 'sto, stm, st'),
  kind('testis', 'Testis', 'testes, testicle', 'tes, test, te, t'),
  kind('thymus', 'Thymus', '', 'thy, thym, th, t'),
  kind('thyroid', 'Thyroid gland', 'thyroid gland'),
  kind('tibialis_anterior', 'Tibialis anterior muscle', 'tibialis, tib ant', 'ta, tib', muscle),
  kind('tumor_nonspecific', 'A tumor whose kind is not recorded', 'tumour, tum, tmr, xenograft', 'tu, t'),
  kind('urine', 'Urine', '', 'ur, uri', fluid),
  kind('uterus', 'Uterus', '', 'ut, ute'),
  kind(
    'white_adipose_tissue_gonadal',
    'White fat from around the gonads',
    `gwat, ewat, pgwat, pgat, epiwat, gonwat, ${depot('gonadal', 'perigonadal', 'epididymal', 'epi')}`,
    'gw, ew, gonadal, epididymal',
    whiteFat,
  ),
  kind(
    'white_adipose_tissue_inguinal',
    'White fat from under the skin of the groin',
    `iwat, ingwat, scwat, ${depot('inguinal', 'ing', 'subcutaneous', 'subq')}`,
    'iw, ing, inguinal, swat',
    whiteFat,
  ),
  kind('white_adipose_tissue_mesenteric', 'White fat from the mesentery', `mwat, ${depot('mesenteric')}`, '', whiteFat),
  kind(WHITE_FAT, 'White fat whose depot is not recorded', 'wat, white fat, adipose', 'fat'),
];
