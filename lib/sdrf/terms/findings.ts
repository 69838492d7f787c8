import { defineFinding } from '@/lib/sheets/finding';
import { listWords, quote } from '@/lib/sheets/wording';
import { readTerm } from '../pairs';
import type { TermAnswer } from './schemas';

const TITLES = new Map([
  ['ms', 'PSI-MS'],
  ['mod', 'PSI-MOD'],
  ['ncbitaxon', 'NCBI Taxonomy'],
]);

function sources({ ontologies }: TermAnswer): string {
  return listWords(
    ontologies.map((name) => TITLES.get(name) ?? name.toUpperCase()),
    { joiner: 'or' },
  );
}

function written({ text }: TermAnswer): string {
  const { name, accession } = readTerm(text);
  return name && accession ? `${quote(name)} (${accession})` : quote(name ?? accession ?? text);
}

function offer({ proposal }: TermAnswer, otherwise: string): string {
  if (!proposal) return otherwise;
  return `Did you mean ${quote(proposal.name)}${proposal.accession ? ` (${proposal.accession})` : ''}?`;
}

export const termFindings = {
  unchecked: defineFinding({
    code: 'term-unchecked',
    severity: 'info',
    when: 'A term’s ontology is not installed, so it may be right or wrong. It is said once, at its first cell.',
    message: (answer: TermAnswer) =>
      `${written(answer)} was not checked: it may be a term of ${sources(answer)}, which StudyDock does not have in full. ${offer(answer, '')}`.trim(),
  }),
  unknown: defineFinding({
    code: 'term-unknown',
    severity: 'error',
    when: 'The installed ontologies have no such term. The template may make this and the other term findings a warning.',
    message: (answer: TermAnswer) =>
      `${written(answer)} is not a term of ${sources(answer)}. ${offer(answer, 'Choose one from there.')}`,
  }),
  mismatch: defineFinding({
    code: 'term-mismatch',
    severity: 'error',
    when: 'A term’s name and accession disagree.',
    message: (answer: TermAnswer) => {
      const { name = '', accession } = readTerm(answer.text);
      const advice = offer(answer, 'Make the name and the accession agree.');
      // Filling down in Excel counts an accession up. Those rows are one problem, so the message leaves it out.
      const { accessionName, proposal } = answer;
      if (!accessionName || proposal?.name !== accessionName)
        return `The accession is not that of ${quote(name)}. ${advice}`;
      return `${accession} is ${quote(accessionName)}, not ${quote(name)}. ${advice}`;
    },
  }),
  obsolete: defineFinding({
    code: 'term-obsolete',
    severity: 'warning',
    when: 'A term has been retired from its ontology.',
    message: (answer: TermAnswer) =>
      `${written(answer)} is no longer in use. ${offer(answer, 'Choose a current term.')}`,
  }),
  outside: defineFinding({
    code: 'term-outside-branch',
    severity: 'error',
    when: 'A term exists, but is not of the kind that the column takes.',
    message: (answer: TermAnswer) =>
      `${written(answer)} is a term, but this column takes only those under ${answer.parent}. ${offer(answer, 'Choose one of them.')}`,
  }),
};
