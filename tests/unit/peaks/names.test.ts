import { expect, test } from 'vitest';
import { compoundsIn, storedGroupName } from '@/lib/peaks/peak-group-names';
import { controlWord, isBlank, lookAlikeKey, sampleNames, withoutScanLabels } from '@/lib/peaks/sample-headers';
import { scanFileFinder } from '@/lib/peaks/scan-files';

test.each([
  ['r7_lung_neg', 'r7_lung'],
  ['r7-lung-POS', 'r7-lung'],
  ['r7 lung negative', 'r7 lung'],
  ['r7_lung_scan12-neg', 'r7_lung'],
  ['r7_lung_pos_2', 'r7_lung_2'],
  ['Gln_neg_r7_lung', 'Gln_r7_lung'],
  ['CD8_pos_cells_neg', 'CD8_pos_cells'],
])('the header %s is the sample %s', (header, name) => {
  expect(withoutScanLabels(header)).toBe(name);
});

test.each([
  'pos_r7_lung',
  'r7_adipose',
  'r7_posterior',
  'r7_scan',
  'spleen_GFP_neg',
  'r7_neg_ctrl',
  'HILICnegpos_3',
  '007',
])('%s has no scan label', (header) => {
  expect(withoutScanLabels(header)).toBe(header);
});

test('headers of one file that would share a name keep their own', () => {
  const { names, clashes } = sampleNames(['s1_pos', 's1', 's2_pos']);
  expect([...names.values()]).toEqual(['s1_pos', 's1', 's2']);
  expect(clashes).toEqual([['s1_pos', 's1']]);
});

test('blanks and controls are told from samples', () => {
  const blanks = ['blank', 'Blank07', 'procblank3_pos', 'BlankWater', 'bk2_neg', 'run4_BLK_02', 'blnk'];
  const others = ['Blanket_liver', 'BK_KO_liver', 'C57Blk6_liver', 'QC_pool_1'];
  expect([...blanks, ...others].filter(isBlank)).toEqual(blanks);
  expect(['QC_1', 'std5', 'M1_std_diet', 'Liverpool'].map(controlWord)).toEqual(['QC', 'std', undefined, undefined]);
});

test('names look alike across case and separators, but not across numbers', () => {
  expect(lookAlikeKey('x01_M1-Liver')).toBe(lookAlikeKey('01-m1_liver_pos'));
  expect(lookAlikeKey('m1_11')).not.toBe(lookAlikeKey('m11_1'));
});

test("a peak group's name is split only where it lists compounds", () => {
  expect(compoundsIn('citrate / isocitrate')).toEqual(['citrate', 'isocitrate']);
  expect(compoundsIn('Glycine (2)')).toEqual(['Glycine']);
  expect(compoundsIn('PC(16:0/18:1)')).toEqual(['PC(16:0\\18:1)']);
  expect(compoundsIn('glucosamine-1/6-phosphate')).toEqual(['glucosamine-1\\6-phosphate']);
  expect(storedGroupName('leucine/Isoleucine')).toBe('Isoleucine/leucine');
});

test('an mzXML file is found by name, then by folder, then by words in its path', () => {
  const find = scanFileFinder(['pos/raw/m1-liv.mzXML', 'neg/raw/m1-liv.mzXML', 'all/01_m2.MZXML']);
  expect(find('pos/cor.xlsx', 'm1_liv')).toEqual(['pos/raw/m1-liv.mzXML']);
  expect(find('negative_cor.xlsx', 'm1_liv')).toEqual(['neg/raw/m1-liv.mzXML']);
  expect(find('cor.xlsx', 'm1_liv')).toHaveLength(2);
  expect(find('cor.xlsx', 'x01_m2')).toEqual(['all/01_m2.MZXML']);
  expect(find('cor.xlsx', 'm3')).toEqual([]);
});
