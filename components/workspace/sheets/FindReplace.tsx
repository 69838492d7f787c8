import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { addressId } from '@/lib/book/book';
import { findCells, replaceIn, type Hit, type Search } from '@/lib/book/find';
import type { SheetView } from '@/lib/book/view';
import { plural } from '@/lib/sheets/wording';
import { Button, IconButton } from '../../ui/Button';
import { Checkbox } from '../../ui/Section';
import { cellsIn } from './commands';
import type { PanelProps } from './SidePanel';

interface FindReplaceProps extends PanelProps {
  sheets: SheetView[];
  current: SheetView;
  onClose: () => void;
}

export function FindReplace({
  workspace: { view, editor, canEdit, show },
  sheets,
  current,
  say,
  onClose,
}: FindReplaceProps) {
  const [search, setSearch] = useState<Search>({ text: '', matchesCase: false, isWholeCell: false });
  const [replacement, setReplacement] = useState('');
  const [isEverywhere, setIsEverywhere] = useState(false);
  const [visited, setVisited] = useState<string>();
  const hits = useMemo(
    () => findCells(view, isEverywhere ? sheets : [current], search),
    [view, isEverywhere, sheets, current, search],
  );
  const at = hits.findIndex(({ address }) => addressId(address) === visited);

  function go(step: 1 | -1) {
    const hit = hits.at(at < 0 && step < 0 ? -1 : (at + step) % hits.length);
    if (!hit) return;
    setVisited(addressId(hit.address));
    show(hit.address);
  }

  function replace(chosen: Hit[]) {
    const changes = replaceIn(view, chosen, search, replacement);
    editor.edit(changes);
    say(`Replaced in ${plural(cellsIn(changes), 'cell')}.`);
  }

  /** The first press only shows the cell. */
  function replaceOne() {
    if (at >= 0) replace(hits.slice(at, at + 1));
    go(1);
  }

  return (
    <search
      aria-label="Find and replace"
      className="bg-panel flex flex-wrap items-center gap-x-3 gap-y-1 rounded p-1"
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <input
        autoFocus
        aria-label="Find"
        placeholder="Find"
        className="control w-36!"
        value={search.text}
        onChange={({ target }) => setSearch({ ...search, text: target.value })}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && go(shiftKey ? -1 : 1)}
      />
      <Button look="small" onClick={() => go(1)}>
        Next
      </Button>
      <span role="status" className="text-muted tabular-nums">
        {search.text && (at >= 0 ? `${at + 1} of ${hits.length}` : plural(hits.length, 'cell'))}
      </span>
      {canEdit && (
        <>
          <input
            aria-label="Replace with"
            placeholder="Replace with"
            className="control w-36!"
            value={replacement}
            onChange={({ target }) => setReplacement(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && replaceOne()}
          />
          <Button look="small" onClick={replaceOne}>
            Replace
          </Button>
          <Button look="small" onClick={() => replace(hits)}>
            Replace all
          </Button>
        </>
      )}
      <Checkbox
        label="Match case"
        checked={search.matchesCase}
        onChange={(matchesCase) => setSearch({ ...search, matchesCase })}
      />
      <Checkbox
        label="Whole cell"
        checked={search.isWholeCell}
        onChange={(isWholeCell) => setSearch({ ...search, isWholeCell })}
      />
      {sheets.length > 1 && <Checkbox label="All sheets" checked={isEverywhere} onChange={setIsEverywhere} />}
      <span className="ml-auto" />
      <IconButton icon={X} label="Close find and replace" onClick={onClose} />
    </search>
  );
}
