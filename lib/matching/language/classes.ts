// The classes to which a text plainly belongs, for a vocabulary that has no term as narrow as the text.
import type { Field } from '../term';
import { partsNamed } from './roots';
import { broadForm, contentWords, isLack, wordsOf } from './words';

const MOST_CLASSES = 4;

/** Each is tried on a text's content words, in their base forms. */
const SIGNS: Partial<Record<Field, [RegExp, string][]>> = {
  disease: [
    [
      /\b(autosomal|recessive|dominant|inherit|heritable|hereditary|familial|[xy] linked|gene\b|allel|mendelian)|(mono|poly|multi)genic|\bgenetic/,
      'genetic disease',
    ],
    [
      /[a-z]{3}ase deficiency|deficiency .*[a-z]{3}ase\b|enzym|inborn|aciduria|acidemia|storage/,
      'inherited metabolic disorder',
    ],
    [/chromosom|trisomy|monosomy|disomy|aneuploid|microdeletion/, 'chromosomal disease'],
    [/\bmetabolism/, 'disease of metabolism'],
    [/\bmitochondri/, 'mitochondrial metabolism disease'],
    [/\bautoimmun/, 'autoimmune disease'],
    [/\bimmun|\bcomplement/, 'immune system disease'],
    [/^(?=.*deficien).*\b(immun|complement)/, 'primary immunodeficiency disease'],
    [/\b(psych|mental|behavior)/, 'disease of mental health'],
    [/neurodegenerat|(neuron|nervous|brain) degeneration/, 'neurodegenerative disease'],
    [/\b(nervous|neuro)|myelin/, 'nervous system disease'],
    [/\b(bleeding|clotting|coagul)/, 'blood coagulation disease'],
    [/\bbacteria|cocc(us|al)\b/, 'bacterial infectious disease'],
    [/virus\b/, 'viral infectious disease'],
  ],
  // The CD antigens were defined on white blood cells.
  cellType: [[/\bcd \d/, 'leukocyte']],
};

const isTumor = (word: string) => broadForm(word) === 'cancer' || /(carcin|sarc|blast)oma$|^metastasis$/.test(word);

export function classesOf(text: string, field: Field): string[] {
  const signs = SIGNS[field];
  if (!signs) return [];
  const content = contentWords(wordsOf(text));
  const joined = content.join(' ');
  const ailment = content.some(isTumor) ? 'cancer' : 'disease';
  // Capitals that are said to be lacking or mutated name a gene.
  const isOfGene = field === 'disease' && /\b[A-Z][A-Z\d]{2,}\b/.test(text) && content.some(isLack);
  return [
    ...(isOfGene ? ['genetic disease'] : []),
    ...signs.filter(([sign]) => sign.test(joined)).map(([, name]) => name),
    ...(field === 'disease' ? partsNamed(content).map((part) => `${part} ${ailment}`) : []),
  ].slice(0, MOST_CLASSES);
}
