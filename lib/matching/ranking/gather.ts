import type { CandidateSearch } from '../index/candidate-search';
import { bagHash, hashOf } from '../index/keys';
import type { StringIndex } from '../index/string-index';
import { stringsContaining } from '../index/substring-search';
import { FILLER_WORDS } from '../language/lexicon';
import { readingsOf, type Reading } from '../language/readings';
import { wordsOf } from '../language/words';
import { STARTER_TERMS } from '../starter';
import type { Field } from '../term';
import { featuresOf, type Candidate, type Features } from './features';
import { abbreviates, toPhrase, wordLikeness, type Phrase } from './phrase';

/** An index, and a way to search it. A vocabulary is a large one and a small one of later changes. */
export interface Segment {
  index: StringIndex;
  search: CandidateSearch;
  /** The terms of which a later segment has a newer version, or which are gone. */
  outdated?: ReadonlySet<number>;
}

export interface Comparison {
  index: StringIndex;
  string: number;
  termId: number;
  reading: Reading;
  features: Features;
}

export const NEAREST = { first: 24, others: 6 };
const MOST = {
  characters: 200,
  perKey: 12,
  shortened: 40,
  spanWords: 7,
  spanStarts: 20,
  dropped: 6,
  perWord: 3,
  perAcronym: 6,
};

const commonNames = new Map<Field, Set<string>>();

/** The letters and digits of the names that labs commonly use. */
export function commonIn(field: Field): Set<string> {
  const names = commonNames.get(field) ?? new Set(STARTER_TERMS[field]?.map(({ name }) => wordsOf(name).join('')));
  commonNames.set(field, names);
  return names;
}

/** The strings that are the query, or a run of its words, or those less one, however they are spelt or ordered. */
function* byKeys(index: StringIndex, { text, words, content, compact }: Phrase, isFirst: boolean): Iterable<number> {
  const withBag = (part: string[]) => index.withKey('bag', bagHash(part), MOST.perKey);
  yield* index.withKey('compact', hashOf(compact || text), MOST.shortened);
  yield* index.withKey('short', hashOf(compact), MOST.shortened);
  yield* withBag(content);
  yield* withBag(content.filter((word) => !FILLER_WORDS.has(word)));
  if (!isFirst && content.length < 3) return;
  if (content.length > 2 && content.length <= MOST.dropped)
    for (const at of content.keys()) yield* withBag(content.toSpliced(at, 1));
  for (let from = 0; from < Math.min(words.length, MOST.spanStarts); from++) {
    for (let to = from + 1; to <= Math.min(words.length, from + MOST.spanWords); to++) {
      const span = words.slice(from, to).join('');
      if (span.length > 1 && !/^\d+$/.test(span)) yield* index.withKey('compact', hashOf(span), 4);
      if (from === 0 && to > 1 && words[0]?.length === 1) yield* index.withKey('short', hashOf(span), MOST.perKey);
      if (to <= content.length && span.length > 3) yield* withBag(content.slice(from, to)).slice(0, 4);
    }
  }
}

/** The names of which an acronym has the initials and up to two more letters: CTX has those of a C… X…. */
function* byAcronym(index: StringIndex, acronym: string, spare = 2): Iterable<number> {
  for (let at = 1; at < acronym.length && acronym.length > 2 && spare > 0; at++) {
    const initials = acronym.slice(0, at) + acronym.slice(at + 1);
    yield* index.withKey('short', hashOf(initials), 200);
    yield* byAcronym(index, initials, spare - 1);
  }
}

/** The shortest strings that have one of the query's two most telling words. */
function byWords(index: StringIndex, { content, weights }: Phrase): number[] {
  const telling = [...content.keys()]
    .filter((at) => (content[at]?.length ?? 0) > 3)
    .sort((a, b) => (weights[b] ?? 0) - (weights[a] ?? 0));
  return telling.slice(0, 2).flatMap((at) => stringsContaining(index, content[at] ?? '', MOST.perWord));
}

/** Finds the strings worth a closer look, and compares each with the readings that led to it. */
export function gather(segments: readonly Segment[], field: Field, written: string, breadth = 0): Comparison[] {
  const statistics = segments[0]?.index;
  if (!statistics) return [];
  const phraseOf = (text: string) => toPhrase(text, field, statistics);
  const found = readingsOf(written.slice(0, MOST.characters), field);
  const readings = (found.length > 0 ? found : [{ text: written, kind: 'whole' as const, position: 0 }]).map(
    (reading) => ({ ...reading, phrase: phraseOf(reading.text) }),
  );
  const whole = readings[0]?.phrase ?? phraseOf(written);
  const likenesses = new Map<string, number>();
  const likeness = (a: string, b: string) => {
    if (a === b) return 1;
    const value = likenesses.get(`${a} ${b}`) ?? wordLikeness(a, b);
    likenesses.set(`${a} ${b}`, value);
    return value;
  };

  return segments.flatMap(({ index, search, outdated }) => {
    const phrases = new Map<number, Phrase>();
    const phraseAt = (string: number) =>
      phrases.get(string) ?? (phrases.set(string, phraseOf(index.text(string))).get(string) as Phrase);
    const candidateAt = (string: number): Candidate => {
      const { first, count } = index.siblings(string);
      const main = phraseAt(first);
      return {
        phrase: phraseAt(string),
        main,
        scope: index.scope(string),
        strings: count,
        isCommon: commonIn(field).has(main.compact),
      };
    };

    return readings.flatMap((reading, at) => {
      const strings = new Set(byKeys(index, reading.phrase, at === 0));
      const { acronym, content } = reading.phrase;
      if (at === 0 && acronym) {
        const fitting = [...new Set(byAcronym(index, acronym))].filter((string) =>
          abbreviates(acronym, wordsOf(index.text(string))),
        );
        for (const string of fitting.slice(0, 4 * MOST.perAcronym)) strings.add(string);
        for (const string of index.withKey('short', hashOf(acronym), MOST.shortened)) strings.add(string);
      }
      if (at === 0 && content.length > 1) for (const string of byWords(index, reading.phrase)) strings.add(string);
      // A part, or the text with its dose, is worth a search only if it has no match of its own.
      const wanted =
        at === 0
          ? Math.max(NEAREST.first, breadth)
          : reading.kind === 'expanded' || strings.size === 0
            ? NEAREST.others
            : 0;
      if (wanted > 0)
        for (const string of search(
          index === statistics ? reading.phrase.vector : index.vectorOf(reading.phrase.compact),
          wanted,
        ))
          strings.add(string);
      // Even a text with nothing in common gets candidates, from which to see that.
      if (strings.size === 0 && at === 0 && written.trim() !== '')
        for (const first of index.arrays.termStarts.subarray(0, -1).subarray(0, NEAREST.others)) strings.add(first);
      return [...strings]
        .filter((string) => !outdated?.has(index.termId(string)))
        .map((string) => ({
          index,
          string,
          termId: index.termId(string),
          reading,
          features: featuresOf(reading, whole, candidateAt(string), likeness),
        }));
    });
  });
}
