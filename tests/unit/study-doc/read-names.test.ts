import { describe, expect, test } from 'vitest';
import { STARTER_CATALOG } from '@/lib/study-doc/catalog/starter';
import { readNames } from '@/lib/study-doc/inference/read-names';

const STARTER = STARTER_CATALOG.tissues.map(({ name }) => name);
const SHORT = {
  brown_adipose_tissue: 'BAT',
  white_adipose_tissue_gonadal: 'gWAT',
  white_adipose_tissue_inguinal: 'iWAT',
  serum_plasma_unspecified_location: 'serum',
  serum_plasma_tail: 'tail',
  serum_plasma_portal: 'portal',
  skeletal_muscle_unspecified_location: 'muscle',
  tumor_nonspecific: 'tumor',
};

/** Each line is `name = tissue animal minutes`, with a dash for a cell that must stay empty. */
function expectReadings(table, { file = 'peaks_cor.xlsx', tissues = STARTER } = {}) {
  const lines = table
    .trim()
    .split('\n')
    .map((line) => line.trim());
  const names = lines.map((line) => line.split(' = ')[0]);
  const readings = readNames(
    names.map((name) => ({ name, files: [file] })),
    tissues,
  );
  const got = readings.map(({ tissue, animal, minutes }, at) => {
    const parts = [SHORT[tissue?.value] ?? tissue?.value ?? '-', animal?.value ?? '-', minutes?.value];
    return `${names[at]} = ${parts.filter((part) => part !== undefined).join(' ')}`;
  });
  expect(got).toEqual(lines);
}

// The expected values are model-labelled.
describe.each(
  Object.entries({
    'animal, then tissue': `
      M3_Liv = liver M3
      M3_Kid = kidney M3
      M4_Liv = liver M4
      m04_kid = kidney M4`,
    'technical replicates of a tagged animal': `
      A12_liver_rep1 = liver A12
      A12_liver_rep2 = liver A12
      A13_liver_rep1 = liver A13`,
    'parts of an organ': `
      R1_liver_left = liver R1
      R1_liver_right = liver R1
      R2_liver_left = liver R2`,
    'a tissue in the name of a condition': `
      MEF_1_serum_free = - -
      MEF_2_serum_starved = - -`,
    'hours and minutes': `
      M1_serum_1h30min = serum M1 90
      M1_serum_2h = serum M1 120`,
    'tissue, then ear tag': `
      bat-971 = BAT 971
      sol-971 = soleus 971
      h-971 = heart 971
      bat-972 = BAT 972`,
    'words run together': `
      M1Liver = liver M1
      M1Heart = heart M1
      M2brownFat = BAT M2
      M2gWAT = gWAT M2`,
    'a number after the tissue': `
      liver1 = liver 1
      liver2 = liver 2
      kidney1 = kidney 1
      kidney2 = kidney 2`,
    'numbers that start again in each group': `
      WT_1_liver = liver WT_1
      WT_1_quad = quadriceps WT_1
      KO_1_liver = liver KO_1
      KO_1_quad = quadriceps KO_1
      Liver_KO_2 = liver KO_2`,
    'replicates as the only numbers': `
      ctrl_liver_rep1 = liver ctrl_rep1
      ctrl_liver_rep2 = liver ctrl_rep2
      HFD_liver_rep1 = liver HFD_rep1
      HFD_heart_rep1 = heart HFD_rep1`,
    'replicates within numbered groups': `
      day7_liver_rep1 = liver day7_rep1
      day7_liver_rep2 = liver day7_rep2
      day14_liver_rep1 = liver day14_rep1`,
    'technical replicates of a named animal': `
      M1_liver_1 = liver M1
      M1_liver_2 = liver M1
      M1_heart_rep2 = heart M1
      M2_liver_1 = liver M2`,
    'a run number, date and operator': `
      001_20240311_AB_R12_plasma = serum R12
      002_20240311_AB_R12_liver = liver R12
      003_20240311_AB_R13_plasma = serum R13
      004_20240312_AB_R13_liver = liver R13`,
    'a date that tells two cohorts apart': `
      240311_M1_liver = liver 240311_M1
      240311_M2_liver = liver 240311_M2
      240520_M1_liver = liver 240520_M1`,
    'a code for each tissue': `
      Gln_M3_T02_liv = liver M3
      Gln_M3_T03_kid = kidney M3
      Gln_M3_T22_serum_30m = serum M3 30
      Gln_M3_T22_serum_120m = serum M3 120`,
    'experiments that each have an M1': `
      Gln_M1_liv = liver Gln_M1
      Gln_M1_kid = kidney Gln_M1
      Lac_M1_liv = liver Lac_M1`,
    'spaces and spelt-out words': `
      Mouse 1 small intestine = small_intestine Mouse 1
      Mouse 1 tail serum 30 min = tail Mouse 1 30
      Mouse 2 inguinal fat = iWAT Mouse 2
      Mouse 2 portal plasma 1.5h = portal Mouse 2 90
      Mouse 2 soleus muscle = soleus Mouse 2`,
    'a time course of serum': `
      t0_k14 = - k14 0
      t45_k14 = - k14 45
      t0_k15 = - k15 0
      t45_k15 = - k15 45`,
    'organs at several times come from different animals': `
      liver_0min_1 = liver 0min_1 0
      liver_30min_1 = liver 30min_1 30
      heart_30min_1 = heart 30min_1 30`,
    'parts of one tumour': `
      Tumor_core_b221 = tumor b221
      Tumor_edge_b221 = tumor b221
      Liver_b221 = liver b221
      Lung_221 = lung b221`,
    'misspellings and beginnings': `
      M1_kindey = kidney M1
      M1_sple = spleen M1
      M1_Lungs = lung M1`,
    'a letter that elimination decides': `
      A1_L = liver A1
      A1_Lu = lung A1
      A1_Kid = kidney A1`,
    'an abbreviation that is unknown or has several meanings': `
      cz12_liv = liver cz12
      cz12_bat = BAT cz12
      cz12_t = - cz12
      cz12_zz = - cz12`,
    'a tissue in the name of the study': `
      BAT_KO_M1_liver = liver M1
      BAT_KO_M1_heart = heart M1
      BAT_KO_M2_liver = liver M2`,
    'abbreviations that mean something else here': `
      KD_1_liver = liver KD_1
      SI_1_liver = liver SI_1
      Ser_2_liver = liver Ser_2`,
    'a fast is no collection time': `
      M1_16h_fast_liver = liver M1
      M2_16h_fast_liver = liver M2`,
    'time points that are only counted': `
      M1_serum_T1 = serum M1
      M1_serum_T2 = serum M1`,
    'numbers that may count samples': `
      S01_liver = liver -
      S02_kidney = kidney -
      S03_liver = liver -`,
    'two tissues in one name': `
      M1_liver_tumor = - M1
      M1_lung_tumor = - M1
      M2_heart = heart M2`,
    'dishes of cells': `
      HeLa_KD_1 = - -
      HeLa_KD_2 = - -
      H-12C-A = - -
      test_3 = - -`,
    'dishes of cells over time': `
      HCT116_0h_1 = - - 0
      HCT116_24h_1 = - - 1440
      HCT116_0h_2 = - - 0`,
  }),
)('%s', (_, table) => {
  test('gives the tissue, animal and time, or leaves them empty', () => expectReadings(table));
});

test('the name of the file gives the tissue when the headers do not', () => {
  expectReadings('M1 = liver M1\nM2 = liver M2', { file: 'neg/Liver_corrected.xlsx' });
});

test('the name of the file does not choose among the sites of serum', () => {
  expectReadings('M1 = - M1\nM2 = - M2', { file: 'serum_cor.csv' });
});

test("proposals use the lab's own names, a broader one if need be, and none that it lacks", () => {
  expectReadings(
    `M1_quad = Quadricep M1
     M1_TA = tibialus_anterior M1
     M1_jejunum = small intestine M1
     M1_tumor_A549 = tumor_A549 M1
     M1_tongue = tongue M1
     M1_liver = - M1`,
    { tissues: ['Quadricep', 'tibialus_anterior', 'small intestine', 'tumor_A549', 'tongue'] },
  );
});
