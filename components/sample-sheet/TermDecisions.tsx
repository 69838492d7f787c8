import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { textId } from '@/lib/sample-sheet/headers';
import type { WrittenText } from '@/lib/sample-sheet/schemas';
import { plural } from '@/lib/sheets/wording';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import { proposalFor, type Decision, type Decisions } from './decisions';
import { Key, TextRow } from './TextRow';

interface TermDecisionsProps {
  texts: WrittenText[];
  decisions: Decisions;
  onDone: () => void;
}

const KEYS = {
  '↓ ↑': 'move',
  Enter: 'accept',
  '1–5': 'choose',
  '/': 'search',
  N: 'new term',
  K: 'keep as written',
  S: 'skip',
  A: 'accept all sure',
  U: 'undo',
  '?': 'hide the keys',
};
/** A few sure matches are quicker to read than to unfold. */
const SHOWN_UNFOLDED = 12;

export function TermDecisions({ texts, decisions, onDone }: TermDecisionsProps) {
  const frame = useRef<HTMLDivElement>(null);
  const doubtful = texts.filter(({ decision }) => decision !== 'accept');
  const sure = texts.filter(({ decision }) => decision === 'accept');
  const [showsSure, setShowsSure] = useState(sure.length <= SHOWN_UNFOLDED);
  const [showsKeys, setShowsKeys] = useState(true);
  // A new object for each move, so that the focus follows even if the row is the same.
  const [cursor, setCursor] = useState<{ id?: string; target?: string }>({});
  const shown = showsSure ? [...doubtful, ...sure] : doubtful;
  const active = shown.find((text) => textId(text) === cursor.id) ?? (cursor.target ? undefined : doubtful[0]);
  const openSure = sure.filter((text) => !decisions.of(text));

  useEffect(() => {
    if (cursor.target) frame.current?.querySelector<HTMLElement>(cursor.target)?.focus();
  }, [cursor]);

  const goTo = (id: string | undefined) =>
    id !== undefined && setCursor({ id, target: '[data-key=row][aria-expanded=true]' });

  /** On to the next doubtful text, then to the sure ones as a whole, then to submitting. */
  function advance(decided: WrittenText[]) {
    const isOpen = (text: WrittenText) => !decisions.of(text) && !decided.includes(text);
    const rest = shown.slice(active ? shown.indexOf(active) + 1 : 0);
    const next =
      (active?.decision === 'accept' ? rest.find(isOpen) : undefined) ??
      [...rest, ...doubtful].find((text) => isOpen(text) && text !== active && text.decision !== 'accept');
    if (next) return goTo(textId(next));
    if (sure.some(isOpen)) return setCursor({ target: '[data-key=a]' });
    if (active && isOpen(active)) return goTo(textId(active));
    setCursor({ target: ':not(*)' });
    onDone();
  }

  function decide(entries: [WrittenText, Decision][]) {
    decisions.make(entries);
    advance(entries.map(([text]) => text));
  }

  function undo() {
    const id = decisions.undo();
    if (sure.some((text) => textId(text) === id)) setShowsSure(true);
    goTo(id);
  }

  function onKeyDown(event: KeyboardEvent) {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.tagName === 'INPUT') return void (event.key === 'Escape' && goTo(active && textId(active)));
    const key = event.key.toLowerCase();
    const step = { arrowdown: 1, arrowup: -1 }[key];
    const marked = /^[1-5nkau/]$/.test(key)
      ? frame.current?.querySelector<HTMLElement>(`[data-key="${key}"]`)
      : undefined;
    const neighbour = step && shown.at(active ? (shown.indexOf(active) + step) % shown.length : Math.min(0, step));
    const term = active && proposalFor(active);

    if (neighbour) goTo(textId(neighbour));
    else if (key === 'enter' && target.dataset.key === 'row' && active) {
      if (decisions.of(active)) advance([]);
      else if (term) decide([[active, { term }]]);
    } else if (key === 's') advance([]);
    else if (key === '?') setShowsKeys(!showsKeys);
    else if (marked?.tagName === 'BUTTON') marked.click();
    else if (marked) marked.querySelector('input')?.focus();
    else return;
    event.preventDefault();
  }

  const list = (label: string, own: WrittenText[]) => (
    <ul aria-label={label} className="border-line divide-line divide-y rounded border">
      {own.map((text) => (
        <TextRow
          key={textId(text)}
          text={text}
          decision={decisions.of(text)}
          isOpen={text === active}
          onOpen={() => goTo(textId(text))}
          onDecide={(decision) => decide([[text, decision]])}
        />
      ))}
    </ul>
  );

  return (
    <div ref={frame} id="terms" onKeyDown={onKeyDown}>
      <Section
        title="Terms"
        hint={
          <span role="status">
            {texts.filter((text) => decisions.of(text)).length} of {texts.length} decided. What you wrote is kept too.
          </span>
        }
        actions={
          <Button look="small" data-key="u" disabled={!decisions.canUndo} onClick={undo}>
            Undo
          </Button>
        }
      >
        <div className="grid grid-cols-1 gap-2">
          {showsKeys && (
            <p aria-hidden className="text-muted flex flex-wrap gap-x-3 gap-y-1 text-xs max-sm:hidden">
              {Object.entries(KEYS).map(([key, action]) => (
                <span key={key} className="flex gap-1">
                  <Key>{key}</Key>
                  {action}
                </span>
              ))}
            </p>
          )}
          {doubtful.length > 0 && list('Texts to decide', doubtful)}
          {sure.length > 0 && (
            <div className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
              <h3 className="font-medium">{plural(sure.length, 'sure match', 'sure matches')}</h3>
              <button
                type="button"
                className="link min-h-6"
                aria-expanded={showsSure}
                onClick={() => setShowsSure(!showsSure)}
              >
                {showsSure ? 'Hide' : 'Show'}
              </button>
              {openSure.length > 0 && (
                <Button
                  look="small"
                  data-key="a"
                  onClick={() =>
                    decide(
                      openSure.flatMap((text) =>
                        text.candidates.slice(0, 1).map((term): [WrittenText, Decision] => [text, { term }]),
                      ),
                    )
                  }
                >
                  Accept all {openSure.length}
                </Button>
              )}
            </div>
          )}
          {showsSure && sure.length > 0 && list('Sure matches', sure)}
        </div>
      </Section>
    </div>
  );
}
