import type { ReactNode } from 'react';

interface TabsProps<Name> {
  label: string;
  tabs: { name: Name; title: string; badge?: ReactNode }[];
  current: Name;
  onChoose: (name: Name) => void;
}

/** A row of buttons that each show one view. */
export function Tabs<Name extends string>({ label, tabs, current, onChoose }: TabsProps<Name>) {
  return (
    <nav aria-label={label} className="relative flex min-w-0 gap-x-4 overflow-x-auto md:flex-wrap">
      {tabs.map(({ name, title, badge }) => (
        <button
          key={name}
          type="button"
          aria-current={name === current ? 'page' : undefined}
          className="tab h-9"
          onClick={() => onChoose(name)}
        >
          {title}
          {badge}
        </button>
      ))}
    </nav>
  );
}

const COLOURS = { error: 'bg-error', warning: 'bg-warning', accent: 'bg-accent', proposal: 'bg-proposal' };

/** A count beside a name, with `what` it counts for those who cannot see its colour. */
export function Count({ count, kind = 'accent', what }: { count?: number; kind?: keyof typeof COLOURS; what: string }) {
  if (!count) return null;
  return (
    <span
      title={`${count} ${what}`}
      className={`text-page relative min-w-5 px-1.5 text-center text-xs leading-5 font-semibold tabular-nums ${COLOURS[kind]} ${kind === 'warning' ? 'rounded-sm' : 'rounded-full'}`}
    >
      {count}
      <span className="sr-only"> {what}</span>
    </span>
  );
}
