import { z } from 'zod';
import { distinct, distinctBy } from '@/lib/collections';
import { saysNotAvailable } from '@/lib/matching/not-available';
import { LONGEST_TERM, storable, type MatchView, type TermView } from '@/lib/matching/schemas';
import { NOT_AVAILABLE } from '@/lib/matching/starter/others';
import { fieldOf } from '@/lib/matching/term';
import { tidyText } from '@/lib/tables/text';
import { limits } from '@/lib/tables/limits';
import { addTerms, countUseOfName } from '../vocabulary/add-terms';
import { matchTexts } from '../vocabulary/match';
import { withTerms } from '../vocabulary/read-terms';
import { encodedTwice, operation } from './operation';

const MOST = { neighbours: 500, records: 500_000, substringMatches: 100, newTerms: 10_000 };
const SHORTEST_NEW_TERM = 3;
const REPLACED = new Map([
  ['wt', 'wild-type'],
  ['na', 'none'],
]);

const header = z.string();
const text = storable(5000);
const textOrNumber = z.union([text, z.number()]);
const newVocabulary = z
  .array(storable(LONGEST_TERM).nullable())
  .max(MOST.newTerms)
  .nullable()
  .transform((terms) => terms?.filter((term) => term !== null) ?? []);

type Term = Omit<TermView, 'synonyms'>;

/** SMetaS keeps imported strings in lower case. Units are spared, since mM is not mm. */
const wireString = (term: Term, string: string) =>
  term.origin === 'local' || fieldOf(term.header) === 'unit' ? string : string.toLowerCase();
const wireFields = (term: Term, string: string) => ({
  main_string: term.main_string,
  valid_string: wireString(term, string),
  header: term.header,
  use_count: Math.min(1, term.use_count),
});

function provenance({ id, origin, main_string }: Term): { node_id: string; ontology: string } {
  if (id.startsWith('local:'))
    return { node_id: main_string, ontology: origin === 'local' ? 'userAdded' : 'extraTerms' };
  const nodeId = id.replace(/^NCBITaxon/, 'ncbi').replace(':', '_');
  return { node_id: nodeId, ontology: nodeId.split('_')[0] ?? '' };
}

function predictions({ written, decision, candidates }: MatchView, headerName: string) {
  const isSame = (string: string) => string.toLowerCase() === written.toLowerCase();
  // The route cannot decline, so a poor match shows in its distance.
  const least = decision === 'none' ? 0.6 : 0;
  const records = candidates.map((candidate, at) => ({
    guessed_valid_string_distances:
      at === 0 && isSame(candidate.valid_string) ? 0 : Number(Math.max(least, 1 - candidate.score).toFixed(4)),
    rowid: candidate.term_id,
    ...wireFields(candidate, candidate.valid_string),
  }));
  // The front end sends "nan" for an empty cell, and breaks on an empty answer.
  const isAbsent = saysNotAvailable(written) && !isSame(candidates[0]?.valid_string ?? '');
  if (!isAbsent && records.length > 0) return records;
  const absent = {
    guessed_valid_string_distances: isAbsent ? 0 : 1,
    rowid: 0,
    main_string: NOT_AVAILABLE,
    valid_string: NOT_AVAILABLE,
    header: headerName,
    use_count: 0,
  };
  return [absent, ...records.filter((record) => record.main_string !== NOT_AVAILABLE)];
}

function errorsIn(terms: string[]): string[] {
  return [
    ...terms
      .filter((term) => Array.from(term).length < SHORTEST_NEW_TERM || tidyText(term) === '')
      .map((term) => `${term} must contain at least ${SHORTEST_NEW_TERM} characters`),
    ...terms.filter((term) => /\sAKA\s/.test(term)).map((term) => `${term} cannot contain " AKA "`),
  ];
}

export const vocabularyOperations = {
  predictvocabularytermsresource: operation(
    'The nearest terms for each written string. Encoded twice',
    z.object({
      header,
      written_strings: z.array(textOrNumber).min(1).max(limits.textsPerRequest),
      neighbors_to_retrieve: z.union([z.number(), z.string().regex(/^\d+$/).transform(Number)]).pipe(z.int().min(1)),
    }),
    async (body, context) => {
      const asked = body.written_strings.map((written) =>
        typeof written === 'string' ? (REPLACED.get(written) ?? written) : written,
      );
      const top = Math.min(body.neighbors_to_retrieve, MOST.neighbours, Math.floor(MOST.records / asked.length));
      const matches = await matchTexts(context, body.header, asked.map(String), top);
      return encodedTwice(
        matches.flatMap((match, at) => {
          const records = distinctBy(predictions(match, body.header), ({ main_string }) => main_string);
          return records.slice(0, top).map((record) => ({ written_string: asked[at], ...record }));
        }),
      );
    },
  ),

  generatesubstringmatchesresource: operation(
    'Up to 100 terms with a string that contains the text, best first',
    z.object({ header, substring: textOrNumber.transform(String) }),
    async (body, context) => {
      const hits = (await context.matchers.of(body.header)).search(body.substring, MOST.substringMatches);
      const literal = hits.filter(({ matched }) => matched.toLowerCase().includes(body.substring.toLowerCase()));
      return distinct(
        (await withTerms(context, literal)).map(({ term, matched }) =>
          [wireString(term, matched).replace(/ AKA\b/g, ' aka'), term.main_string.replaceAll(' AKA ', ' aka ')].join(
            ' AKA ',
          ),
        ),
      );
    },
  ),

  retrievevocabrowsresource: operation(
    'The rows with exactly this valid string. Encoded twice',
    z.object({ header, valid_string: textOrNumber.transform(String) }),
    async ({ header: name, valid_string }, context) => {
      const hits = await withTerms(context, (await context.matchers.of(name)).withString(valid_string));
      const terms = distinct(
        hits
          .filter(({ term, matched }) => [matched, wireString(term, matched)].includes(valid_string))
          .map(({ term }) => term),
      );
      return encodedTwice(
        terms.map((term) => ({ ...wireFields(term, valid_string), valid_string, ...provenance(term) })),
      );
    },
  ),

  updateusecountresource: operation(
    'Counts a use of a term. An unknown term is harmless',
    z.object({ header, main_string: textOrNumber.transform(String) }),
    async (body, context) => {
      await countUseOfName(context, body.header, body.main_string);
      return 'use_count update successful';
    },
  ),

  validatetermsfortrainingresource: operation(
    'Checks new terms',
    z.object({ new_vocabulary: newVocabulary }),
    (body) => ({ errors: errorsIn(body.new_vocabulary) }),
  ),

  addtermstovocabularyresource: operation(
    'Adds all the terms, or if any fails none',
    z.object({ header, new_vocabulary: newVocabulary }),
    async (body, context) => {
      const errors = errorsIn(body.new_vocabulary);
      await addTerms(context, body.header, errors.length > 0 ? [] : body.new_vocabulary, { asUsed: true });
      return { errors };
    },
  ),

  trainvocabularyresource: operation(
    'Starts to build the index anew. New terms match without it',
    z.object({ header }),
    async (body, context) => {
      await context.matchers.trainInBackground(body.header);
      return { errors: false };
    },
  ),
};
