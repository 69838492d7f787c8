import fc from 'fast-check';
import DamerauModule from 'natural/lib/natural/distance/levenshtein_distance.js';
import { expect, test } from 'vitest';
import { packIndex, unpackIndex } from '@/lib/matching/index/arrays';
import { cosine } from '@/lib/matching/index/string-index';
import { stringsContaining } from '@/lib/matching/index/substring-search';
import { editDistance } from '@/lib/matching/language/words';
import { Matcher, segmentOf } from '@/lib/matching/matcher';
import { PROPERTY } from '../../support/tables';

const QUICK = { ...PROPERTY, numRuns: 60 };
const word = (maxLength) => fc.string({ unit: fc.constantFrom(...'abcde1'), minLength: 1, maxLength });
const names = fc.uniqueArray(word(10), { minLength: 1, maxLength: 40 });
const segmentFor = (list) =>
  segmentOf(
    list.map((name, id) => ({ id, name, synonyms: [] })),
    'other',
  );

test('the inverted index gives the cosines that a scan gives', () => {
  fc.assert(
    fc.property(names, word(8), (list, text) => {
      const { index, search } = segmentFor(list);
      const query = index.vectorOf(text);
      const scanned = list
        .map((name) => cosine(query, index.vectorOf(name)))
        .filter(Boolean)
        .sort((a, b) => b - a);
      expect(search(query, 5).map(({ score }) => score)).toEqual(
        scanned.slice(0, 5).map((score) => expect.closeTo(score, 4)),
      );
    }),
    QUICK,
  );
});

test('substring search finds every string that contains the text, and no other', () => {
  fc.assert(
    fc.property(names, word(4), (list, text) => {
      const found = new Set(stringsContaining(segmentFor(list).index, text, 100).map((string) => list[string]));
      expect(found).toEqual(new Set(list.filter((name) => name.includes(text))));
    }),
    QUICK,
  );
});

test("the edit distance is natural's, up to its limit", () => {
  fc.assert(
    fc.property(word(9), word(9), fc.nat(5), (a, b, most) => {
      const distance = DamerauModule.DamerauLevenshteinDistance(a, b, { transposition_cost: 1, restricted: true });
      expect(editDistance(a, b, most)).toBe(Math.min(distance, most + 1));
    }),
    PROPERTY,
  );
});

test('any text gets an answer, with distinct terms and falling scores', () => {
  const matcher = new Matcher('other', [segmentFor(['liver', 'β cell', '日本', '%', 'a-1'])]);
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 300 }), (text) => {
      const { suggestions } = matcher.match(text);
      expect(new Set(suggestions.map(({ termId }) => termId)).size).toBe(suggestions.length);
      expect(suggestions.every(({ score }, at) => score >= 0 && score <= (suggestions[at - 1]?.score ?? 1))).toBe(true);
    }),
    PROPERTY,
  );
  expect(['日本', '%'].map((text) => matcher.match(text).suggestions[0].name)).toEqual(['日本', '%']);
});

test('an index survives packing, and one that is cut short is refused', () => {
  const { arrays } = segmentFor(['liver', 'Ménière']).index;
  const packed = packIndex(arrays);
  expect(Buffer.from(packIndex(unpackIndex(packed))).equals(packed)).toBe(true);
  expect(unpackIndex(packed.subarray(0, -4))).toBeUndefined();
});
