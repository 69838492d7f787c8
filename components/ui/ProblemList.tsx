import { useState, type ReactNode } from 'react';
import { groupIntoProblems, type Finding, type Problem } from '@/lib/sheets/finding';
import { describePlaces } from '@/lib/sheets/wording';
import { Notice } from './Notice';

interface ProblemListProps {
  findings: readonly Finding[];
  /** How many problems to show until the user asks for all. */
  first?: number;
  actionFor?: (problem: Problem) => ReactNode;
}

/** Findings, with all the places of one cause on one line. */
export function ProblemList({ findings, first = 5, actionFor }: ProblemListProps) {
  const [showsAll, setShowsAll] = useState(false);
  const problems = groupIntoProblems(findings);
  if (problems.length === 0) return null;
  return (
    <ul className="grid gap-2">
      {problems.slice(0, showsAll ? undefined : first).map((problem, index) => (
        <li key={index}>
          <Notice kind={problem[0].severity} action={actionFor?.(problem)}>
            {problem[0].message}
            <div className="text-muted text-xs">{describePlaces(problem)}</div>
          </Notice>
        </li>
      ))}
      {!showsAll && problems.length > first && (
        <li>
          <button type="button" className="link min-h-6" onClick={() => setShowsAll(true)}>
            Show {problems.length - first} more
          </button>
        </li>
      )}
    </ul>
  );
}
