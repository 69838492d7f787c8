import { CircleCheck, Info, OctagonX, Sparkles, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode } from 'react';

const KINDS = {
  error: { Icon: OctagonX, word: 'Error', colour: 'text-error' },
  warning: { Icon: TriangleAlert, word: 'Warning', colour: 'text-warning' },
  info: { Icon: Info, word: 'Note', colour: 'text-accent' },
  proposal: { Icon: Sparkles, word: 'Proposal', colour: 'text-proposal' },
  success: { Icon: CircleCheck, word: 'Done', colour: 'text-success' },
};

export type NoticeKind = keyof typeof KINDS;

/** Each kind has its own shape and word as well as its colour. */
export const KindIcon = memo(function KindIcon({ kind, className = '' }: { kind: NoticeKind; className?: string }) {
  const { Icon, word, colour } = KINDS[kind];
  return <Icon role="img" aria-label={word} size={16} className={`shrink-0 ${colour} ${className}`} />;
});

export function Notice({ kind, children, action }: { kind: NoticeKind; children: ReactNode; action?: ReactNode }) {
  return (
    <div className="flex flex-wrap items-start gap-x-3 gap-y-1">
      <div className="flex min-w-0 flex-1 basis-56 gap-2">
        <KindIcon kind={kind} className="mt-0.5" />
        <div className="min-w-0 [overflow-wrap:anywhere]">{children}</div>
      </div>
      {action}
    </div>
  );
}
