import { X } from 'lucide-react';
import { IconButton } from '../ui/Button';

export function TextChips({
  texts,
  onRemove,
}: {
  texts: { text: string; note?: string }[];
  onRemove?: (text: string) => void;
}) {
  return (
    <ul className="flex flex-wrap gap-2 empty:hidden">
      {texts.map(({ text, note }) => (
        <li
          key={text}
          className={`border-line flex min-h-8 items-center gap-1 rounded border pl-2 [overflow-wrap:anywhere] ${onRemove ? '' : 'pr-2'}`}
        >
          {text}
          {note && <span className="text-muted text-xs whitespace-nowrap">{note}</span>}
          {onRemove && <IconButton icon={X} label={`Remove ${text}`} onClick={() => onRemove(text)} />}
        </li>
      ))}
    </ul>
  );
}
