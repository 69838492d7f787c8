// The vocabularies as the term check sees them: from the database, or with none the starter terms alone.
import { distinct, remembering } from '@/lib/collections';
import { Matcher, segmentOf } from '@/lib/matching/matcher';
import { STARTER_TERMS } from '@/lib/matching/starter';
import { fieldOf, textKey, type Synonym } from '@/lib/matching/term';
import type { KnownTerm } from '@/lib/sdrf/terms/judge';
import type { VocabularyContext } from '../context';
import { stampOf } from '../vocabulary/vocabularies';

type Awaitable<T> = T | Promise<T>;

export interface TermStore {
  /** The names of the sources that were imported, in lower case. */
  installed(vocabulary: string): Awaitable<string[]>;
  /** At least the terms that have one of these names or codes. */
  find(vocabulary: string, names: string[], codes: string[]): Awaitable<KnownTerm[]>;
  matcher(vocabulary: string): Awaitable<Matcher>;
}

const startersOf = (vocabulary: string) =>
  (Object.hasOwn(STARTER_TERMS, vocabulary) && STARTER_TERMS[vocabulary]) || [];

const starterMatcher = remembering((vocabulary) => {
  const terms = startersOf(vocabulary).map((term, id) => ({ ...term, id }));
  return new Matcher(fieldOf(vocabulary), [segmentOf(terms, fieldOf(vocabulary))]);
}, 100);

export const starterStore: TermStore = {
  installed: () => [],
  find: (vocabulary) =>
    startersOf(vocabulary).map(({ name, code, synonyms }) => ({
      vocabulary,
      name,
      code,
      synonyms: synonyms.map(({ text }) => text),
      formerCodes: [],
      isImported: false,
      isObsolete: false,
      ancestors: [],
    })),
  matcher: starterMatcher,
};

interface TermRow {
  name: string;
  code: string | null;
  synonyms: Synonym[];
  alt_codes: string[];
  source: string | null;
  status: string;
  successor: { name: string; accession?: string } | null;
  ancestors: string[];
}

const selectTerms = (
  condition: string,
) => `SELECT name, code, kept_synonyms || source_synonyms || own_synonyms AS synonyms, alt_codes, source, status,
    (SELECT jsonb_strip_nulls(jsonb_build_object('name', name, 'accession', code)) FROM term AS next WHERE next.id = term.successor_id) AS successor,
    ARRAY(WITH RECURSIVE above AS (SELECT jsonb_array_elements_text(term.parents) AS code
      UNION SELECT jsonb_array_elements_text(up.parents) FROM above JOIN term AS up ON up.header = $1 AND up.code = above.code) SELECT code FROM above) AS ancestors
  FROM term WHERE header = $1 AND (${condition}) ORDER BY status <> 'active', id`;

export function databaseStore(context: VocabularyContext): TermStore {
  const { db, pool, matchers } = context;
  return {
    installed: async (header) =>
      (await db.vocabularySource.findMany({ where: { header } })).map(({ name }) => name.toLowerCase()),
    async find(vocabulary, names, codes) {
      await stampOf(context, vocabulary);
      const keys = distinct(names.map((name) => textKey(name, fieldOf(vocabulary))));
      const query = async (sql: string, ...more: string[][]) =>
        (await pool.query<TermRow>(sql, [vocabulary, ...more])).rows;
      const rows = await query(selectTerms('name_key = ANY($2) OR code = ANY($3)'), keys, codes);
      // Former codes have no index, so they are searched only for the codes that are left.
      const found = new Set(rows.map(({ code }) => code));
      const left = codes.filter((code) => !found.has(code));
      const former = left.length > 0 ? await query(selectTerms('alt_codes ?| $2'), left) : [];
      return [...rows, ...former].map((row) => ({
        vocabulary,
        name: row.name,
        code: row.code ?? undefined,
        synonyms: row.synonyms.map(({ text }) => text),
        formerCodes: row.alt_codes,
        isImported: row.source !== null,
        // A lab that merges or withdraws a term does not take it out of its ontology.
        isObsolete: row.status === 'retired',
        successor: row.successor ?? undefined,
        ancestors: row.ancestors,
      }));
    },
    matcher: (vocabulary) => matchers.of(vocabulary),
  };
}
