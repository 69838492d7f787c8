import { useState } from 'react';
import { textId } from '@/lib/sample-sheet/headers';
import type { TermChoice, WrittenText } from '@/lib/sample-sheet/schemas';
import type { FoundTerm } from '../vocabulary/TermSearch';

export type Decision = { term: FoundTerm } | { new_term: string } | { keep: true };

export const toChoice = (decision: Decision): TermChoice =>
  'term' in decision ? { term_id: decision.term.term_id } : decision;

/** What Enter would choose. With no good candidate, nothing. */
export const proposalFor = ({ decision, candidates }: WrittenText): FoundTerm | undefined =>
  decision === 'none' ? undefined : candidates[0];

export interface Decisions {
  of(text: WrittenText): Decision | undefined;
  /** All of them are one step to undo. */
  make(entries: [WrittenText, Decision][]): void;
  /** Gives the id of a text that it reopened. */
  undo(): string | undefined;
  canUndo: boolean;
}

/** Decisions are kept by text, so they outlast a change of the mapping or of the file. */
export function useDecisions(): Decisions {
  const [steps, setSteps] = useState<[string, Decision][][]>([]);
  const current = new Map(steps.flat());
  return {
    of: (text) => current.get(textId(text)),
    make: (entries) => setSteps([...steps, entries.map(([text, decision]) => [textId(text), decision])]),
    undo() {
      setSteps(steps.slice(0, -1));
      return steps.at(-1)?.[0]?.[0];
    },
    canUndo: steps.length > 0,
  };
}
