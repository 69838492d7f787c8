import { setImmediate } from 'node:timers/promises';
import { distinct, groupBy } from '@/lib/collections';
import type { Matcher } from '@/lib/matching/matcher';
import { prefixOf } from '@/lib/matching/readers/reader';
import { isSpectrometryVocabulary } from '@/lib/matching/starter/spectrometry';
import { readTerm } from '@/lib/sdrf/pairs';
import { codesFor, judgeTerm } from '@/lib/sdrf/terms/judge';
import type { TermAnswer, TermQuery } from '@/lib/sdrf/terms/schemas';
import { MS_TERMS } from '@/lib/sdrf/terms/vocabularies';
import { tidyText } from '@/lib/tables/text';
import type { Context, VocabularyContext } from '../context';
import { databaseStore, starterStore, type TermStore } from './term-stores';

/** Without the stored vocabularies, the starter terms answer. */
export type TermContext = Context | VocabularyContext;

/** Matching takes about a millisecond, and a column with more wrong texts than this is wrong in another way. */
const MOST_PROPOSALS = 500;
const CANDIDATES = 3;

function propose(answer: TermAnswer, matcher: Matcher): TermAnswer {
  const { name, accession } = readTerm(answer.text);
  const { decision, suggestions } = matcher.match(name ?? '', CANDIDATES);
  // This vocabulary holds two ontologies, and the column may take only one.
  const isAllowed = (code = '') =>
    answer.vocabulary !== MS_TERMS || answer.ontologies.includes(prefixOf(code).toLowerCase());
  const best = suggestions.find(({ code }) => isAllowed(code));
  if (!name || !best?.code || decision === 'none') return answer;
  // Nothing is gained by the same name, unless it is the accession that is wrong.
  const hasWrongAccession = accession !== undefined && ['unknown', 'mismatch'].includes(answer.status);
  if (best.name.toLowerCase() === name.toLowerCase() && !hasWrongAccession) return answer;
  // What could not be checked may be a term in its own right: "breast carcinoma" is not "breast cancer".
  const hasOneName = answer.vocabulary === 'species' || isSpectrometryVocabulary(answer.vocabulary ?? '');
  const isDoubtful =
    decision !== 'accept' ||
    best !== suggestions[0] ||
    (answer.status === 'unchecked' && (accession !== undefined || !hasOneName));
  // An accession that is a term is better evidence than a name that is only like one.
  if (isDoubtful && answer.accessionName) return answer;
  const status = answer.status === 'unknown' && accession && !isDoubtful ? 'mismatch' : answer.status;
  return { ...answer, status, proposal: { name: best.name, accession: best.code }, ...(isDoubtful && { isDoubtful }) };
}

async function answerFrom(store: TermStore, vocabulary: string, queries: readonly TermQuery[]): Promise<TermAnswer[]> {
  const written = queries.map(({ text }) => readTerm(tidyText(text)));
  const names = written.flatMap(({ name }) => name ?? []);
  const codes = written.flatMap(({ accession }) => (accession ? codesFor(accession) : []));
  // A template takes any term of an ontology, where our vocabulary holds only a branch.
  const searched = distinct([vocabulary, ...(isSpectrometryVocabulary(vocabulary) ? [MS_TERMS] : [])]);
  const terms = (await Promise.all(searched.map(async (each) => store.find(each, names, codes)))).flat();
  const installed = new Set((await Promise.all(searched.map(async (each) => store.installed(each)))).flat());

  const answers = queries.map((query) => ({ ...query, ...judgeTerm(query, { terms, installed }) }));
  const isOpen = ({ status, proposal, accessionName }: TermAnswer) =>
    status !== 'known' && (!proposal || proposal.name === accessionName);
  const open = answers.filter(isOpen).slice(0, MOST_PROPOSALS);
  for (const answer of open) {
    Object.assign(answer, propose(answer, await store.matcher(vocabulary)));
    await setImmediate();
  }
  return answers;
}

/** Checks texts against the vocabularies, offline. There is an answer to each query, grouped by vocabulary. */
export async function lookUpTerms(context: TermContext, queries: readonly TermQuery[]): Promise<TermAnswer[]> {
  const store = 'matchers' in context ? databaseStore(context) : starterStore;
  const answers: TermAnswer[][] = [];
  for (const [vocabulary, own] of groupBy(queries, (query) => query.vocabulary))
    answers.push(
      vocabulary ? await answerFrom(store, vocabulary, own) : own.map((query) => ({ ...query, status: 'unchecked' })),
    );
  return answers.flat();
}
