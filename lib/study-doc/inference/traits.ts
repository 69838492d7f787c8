import { quote } from '@/lib/sheets/wording';
import type { Guess } from './tissues';
import type { Word } from './words';

export type Trait = 'sex' | 'genotype' | 'feedingStatus';

const TRAIT_WORDS: Record<Trait, [RegExp, string][]> = {
  sex: [
    [/^male$/i, 'male'],
    [/^(female|fem)$/i, 'female'],
  ],
  genotype: [
    [/^(wt|wildtype)$/i, 'WT'],
    [/^ko$/i, 'KO'],
    [/^obob$/i, 'ob/ob'],
    [/^dbdb$/i, 'db/db'],
  ],
  feedingStatus: [
    [/^fast(ed|ing)?$/i, 'fasted'],
    [/^fed$/i, 'fed'],
    [/^(refed|refeed)$/i, 'refed'],
  ],
};

/** What the names of an animal's samples say about it, if they do not disagree. */
export function readTrait(trait: Trait, names: readonly Word[][]): Guess<string> | undefined {
  const texts = names.flat().map(({ text }) => text.replace(/\d+$/, ''));
  const [only, ...others] = TRAIT_WORDS[trait].flatMap(([pattern, value]) => {
    const text = texts.find((candidate) => pattern.test(candidate));
    return text === undefined ? [] : { value, reason: `${quote(text)} is in the names of this animal's samples.` };
  });
  return others.length === 0 ? only : undefined;
}
