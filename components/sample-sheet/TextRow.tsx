import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { worthShowing } from '@/lib/matching/schemas';
import type { WrittenText } from '@/lib/sample-sheet/schemas';
import { describeRows, plural } from '@/lib/sheets/wording';
import { Button } from '../ui/Button';
import { KindIcon } from '../ui/Notice';
import { StatusTag, TermName } from '../vocabulary/TermName';
import { TermSearch } from '../vocabulary/TermSearch';
import { proposalFor, type Decision } from './decisions';

interface TextRowProps {
  text: WrittenText;
  decision?: Decision;
  isOpen: boolean;
  onOpen: () => void;
  onDecide: (decision: Decision) => void;
}

export function Key({ children }: { children: ReactNode }) {
  return (
    <kbd
      aria-hidden
      className="border-line text-muted bg-page min-w-5 shrink-0 rounded border px-1 text-center font-mono text-xs font-normal"
    >
      {children}
    </kbd>
  );
}

function Outcome({ text, decision }: Pick<TextRowProps, 'text' | 'decision'>) {
  const term = decision ? 'term' in decision && decision.term : proposalFor(text);
  return (
    <span className="flex min-w-0 flex-[3] basis-56 gap-2">
      <KindIcon kind={decision ? 'success' : term ? 'proposal' : 'warning'} className="mt-0.5" />
      <span className="min-w-0 [overflow-wrap:anywhere]">
        {term && <TermName term={term} />}
        {term && !decision && <span className="text-muted"> · {text.candidates[0]?.reason}</span>}
        {!term && !decision && 'No term fits'}
        {decision && 'keep' in decision && 'Kept as written'}
        {decision && 'new_term' in decision && (
          <>
            <span className="font-medium">{decision.new_term}</span> <StatusTag status="new term" />
          </>
        )}
      </span>
    </span>
  );
}

/** One distinct text. `data-key` marks what each key presses or focuses. */
export function TextRow({ text, decision, isOpen, onOpen, onDecide }: TextRowProps) {
  return (
    <li className={isOpen ? 'bg-panel' : ''}>
      <button
        type="button"
        data-key="row"
        data-undecided={decision ? undefined : true}
        aria-expanded={isOpen}
        tabIndex={isOpen ? 0 : -1}
        onClick={onOpen}
        className="flex w-full flex-wrap items-start gap-x-3 gap-y-1 px-3 py-1.5 text-left -outline-offset-2"
      >
        <span className="min-w-0 flex-[2] basis-40 [overflow-wrap:anywhere]">
          <span className="font-medium">{text.written}</span>{' '}
          <span className="text-muted text-xs">
            {text.header}, {plural(text.rows.length, 'cell')}
          </span>
        </span>
        <ArrowRight aria-hidden size={16} className="text-muted mt-0.5 max-sm:hidden" />
        <Outcome text={text} decision={decision} />
      </button>
      {isOpen && <Options text={text} onDecide={onDecide} />}
    </li>
  );
}

function Options({ text, onDecide }: Pick<TextRowProps, 'text' | 'onDecide'>) {
  const [name, setName] = useState(text.written);
  return (
    <div className="grid grid-cols-1 gap-x-6 gap-y-3 px-3 pt-1 pb-3 md:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
      <div className="min-w-0">
        <p className="text-muted mb-1 text-xs [overflow-wrap:anywhere]">
          In {describeRows(text.rows)}, such as {text.context}
        </p>
        {text.decision === 'none' && <p className="mb-1">Only the nearest:</p>}
        <ol aria-label="Candidates">
          {worthShowing(text.candidates).map((term, at) => (
            <li key={term.term_id}>
              <button
                type="button"
                data-key={at + 1}
                aria-keyshortcuts={String(at + 1)}
                onClick={() => onDecide({ term })}
                className="hover:bg-page flex w-full items-start gap-2 rounded p-1 text-left"
              >
                <Key>{at + 1}</Key>
                <span className="min-w-0 [overflow-wrap:anywhere]">
                  <TermName term={term} /> <span className="text-muted text-xs">{term.reason}</span>
                  {term.definition && <span className="text-muted line-clamp-1 text-xs">{term.definition}</span>}
                </span>
              </button>
            </li>
          ))}
        </ol>
      </div>
      <div className="grid grid-cols-[auto_minmax(0,1fr)] content-start items-baseline gap-2">
        <Key>/</Key>
        <div data-key="/">
          <TermSearch header={text.header} label={`Search ${text.header}`} onChoose={(term) => onDecide({ term })} />
        </div>
        <Key>N</Key>
        <form
          data-key="n"
          className="flex gap-2"
          onSubmit={(event) => {
            event.preventDefault();
            onDecide({ new_term: name.trim().replaceAll(' AKA ', ' aka ') });
          }}
        >
          <input
            required
            pattern=".*\S.*"
            maxLength={500}
            aria-label="Name of the new term"
            className="control"
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <Button look="small" type="submit" className="shrink-0">
            New term
          </Button>
        </form>
        <Key>K</Key>
        <Button look="small" data-key="k" className="justify-self-start" onClick={() => onDecide({ keep: true })}>
          Keep as written
        </Button>
      </div>
    </div>
  );
}
