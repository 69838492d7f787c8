import { describe, expect, test } from 'vitest';
import { closestName } from '@/lib/matching/closest-name';
import { Matcher, segmentOf } from '@/lib/matching/matcher';
import { STARTER_TERMS } from '@/lib/matching/starter';
import { terms } from '@/lib/matching/starter/parse';
import { fieldOf } from '@/lib/matching/term';

function matcherFor(header, list = STARTER_TERMS[header], { uses = [], corrections = [] } = {}) {
  const segment = segmentOf(
    list.map((term, id) => ({ ...term, id })),
    fieldOf(header),
  );
  return new Matcher(fieldOf(header), [segment], { uses: new Map(uses), corrections: new Map(corrections) });
}

// The expected terms are model-labelled.
test.each([
  ['species', 'musk muskulus', 'Mus musculus', 'two letters differ'],
  ['species', 'humen', 'Homo sapiens', 'synonym: human; one letter differs'],
  ['species', 'e. coli', 'Escherichia coli', 'letter case'],
  ['species', 'P. aeruginosa', 'Pseudomonas aeruginosa', ''],
  ['species', 'rats', 'Rattus norvegicus', ''],
  ['organ', 'lnug', 'lung', ''],
  ['organ', 'renal tissue', 'kidney', ''],
  ['organ', 'oesophagus', 'esophagus', ''],
  ['organ', 'muscle, skeletal', 'skeletal muscle tissue', ''],
  ['disease', 'NSCLC', 'non-small cell lung carcinoma', ''],
  ['disease', 'diabetes, type II', 'type 2 diabetes mellitus', ''],
  ['disease', 'type 1 diabetic', 'type 1 diabetes mellitus', ''],
  ['cellLine', 'hek 293-t cells', 'HEK293T', ''],
  ['drugName', 'metformin 250 mg/kg', 'metformin', ''],
  ['unit', 'mM', 'millimolar', ''],
  ['unit', 'mm', 'millimeter', ''],
  ['unit', 'μL', 'microliter', ''],
])('%s: %s is %s', (header, written, name, reason) => {
  const { decision, suggestions } = matcherFor(header).match(written);
  expect(suggestions[0]).toMatchObject({ name, reason: expect.stringContaining(reason) });
  expect(decision).not.toBe('none');
});

test('Greek letters, accents and coined words are read', () => {
  const matcher = matcherFor(
    'disease',
    terms("beta thalassemia\nalpha thalassemia\nMeniere's disease\nnephropathy\nnephritis\nkidney cancer"),
  );
  const names = ['β-thalassaemia', 'Ménière disease', 'renal inflammation'].map(
    (written) => matcher.match(written).suggestions[0].name,
  );
  expect(names).toEqual(['beta thalassemia', "Meniere's disease", 'nephritis']);
});

describe('the language of the field', () => {
  const lists = {
    species: terms(
      'Gibberella zeae\nFusarium oxysporum\nCutibacterium acnes\nSalmo salar\nBacillus cereus X17\nBacillus pumilus QB928',
    ),
    disease: terms(
      "Gaucher's disease\nGraves' disease\nFabry disease\nretinitis pigmentosa\nneutropenia\nneurofibromatosis type 1\n" +
        'neurofibromatosis type 2\ngenetic disease\nkidney disease\nherpes zoster',
    ),
    cellType: terms('monocyte\nB cell\nregulatory T cell'),
  };
  const match = (header, written) => matcherFor(header, lists[header]).match(written);

  test.each([
    ['species', 'Fusarium graminearum', 'Gibberella zeae'],
    ['species', 'F. graminearum', 'Gibberella zeae'],
    ['species', 'Propionibacterium acnes KPA171202', 'Cutibacterium acnes'],
    ['species', 'Bacillus sp. QB928', 'Bacillus pumilus QB928'],
    ['disease', 'shingles', 'herpes zoster'],
    ['disease', 'NF2', 'neurofibromatosis type 2'],
    ['disease', 'neutropenic', 'neutropenia'],
    ['cellType', 'Tregs', 'regulatory T cell'],
  ])('%s: %s is %s', (header, written, name) => expect(match(header, written).suggestions[0].name).toBe(name));

  test.each([
    ['species', 'salmon', 'Salmo salar'],
    ['disease', 'GD', "Graves' disease"],
    ['disease', 'XLRP', 'retinitis pigmentosa'],
    ['disease', 'deficiency of alpha-galactosidase', 'Fabry disease'],
    ['disease', 'Mendelian condition', 'genetic disease'],
    ['disease', 'nephrocalcinosis', 'kidney disease'],
    ['cellType', 'CD14+', 'monocyte'],
  ])('%s: for %s, %s is offered but not accepted', (header, written, name) => {
    const { decision, suggestions } = match(header, written);
    expect(suggestions.slice(0, 2).map((each) => each.name)).toContain(name);
    expect(decision).not.toBe('accept');
  });
});

test.each([
  ['species', 'Drosophila yakuba'],
  ['species', 'moose'],
  ['species', 'mouse?'],
  ['organ', 'ilium'],
  ['disease', 'diabetes insipidus'],
  ['disease', 'type 3 diabetes'],
  ['disease', 'nephroblastoma'],
  ['disease', 'COVID-19 (-)'],
  ['cellType', 'CD4- T cell'],
  ['cellLine', 'Caki-2'],
  ['strain', 'db/+'],
  ['geneKnockout', 'Ldlr+/+'],
  ['drugName', 'androgen + tamoxifen'],
  ['unit', 'pm'],
])('%s: the neighbour of %s is not accepted', (header, written) => {
  expect(matcherFor(header).match(written).decision).not.toBe('accept');
});

test('an exact name is accepted, one that two terms share is not, and nonsense is declined with candidates', () => {
  const matcher = matcherFor('organ', terms('cecum | blind gut\nappendix | blind gut'));
  expect(
    ['cecum', 'blind gut', 'qwzx', '']
      .map((written) => matcher.match(written))
      .map(({ decision, suggestions }) => [decision, suggestions.length > 0]),
  ).toEqual([
    ['accept', true],
    ['review', true],
    ['none', true],
    ['none', false],
  ]);
});

describe('history', () => {
  const list = terms('cecum | blind gut\nappendix | blind gut\nileum');
  const best = (written, history) => matcherFor('organ', list, history).match(written).suggestions[0].name;

  test('use settles a tie, and never beats a better match', () => {
    expect([0, 1].map((id) => best('blind gut', { uses: [[id, 3]] }))).toEqual(['cecum', 'appendix']);
    expect(best('cecun', { uses: [[2, 1e9]] })).toBe('cecum');
  });

  test("a correction holds for its text, but not against a term's own name", () => {
    const corrections = [
      ['si3', 2],
      ['cecum', 2],
    ];
    expect(matcherFor('organ', list, { corrections }).match(' SI3 ')).toMatchObject({
      decision: 'accept',
      suggestions: expect.arrayContaining([expect.objectContaining({ name: 'ileum', score: 1 })]),
    });
    expect(best('cecum', { corrections })).toBe('cecum');
  });
});

test('search works from one character, and ranks the whole before a part', () => {
  const names = (header, text) =>
    matcherFor(header)
      .search(text, 5)
      .map(({ name }) => name);
  expect(names('heightUnit', 'm')[0]).toBe('meter');
  expect(names('species', 'rat')[0]).toBe('Rattus norvegicus');
  expect(names('species', 'zzzz')).toEqual([]);
});

test('a fix needs one clear name, with the same numbers', () => {
  const closest = closestName(['liver', 'serum_tail', 'serum_portal', 'M1', 'M2']);
  expect(['livr', 'm1', 'M3', 'serum', 'brain'].map(closest)).toEqual(['liver', 'M1', undefined, undefined, undefined]);
});
