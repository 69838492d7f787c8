import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

const LOOKS = {
  primary: 'bg-accent text-page border-accent h-9 px-4 hover:opacity-90',
  plain: 'border-edge bg-page hover:bg-panel h-9 px-3',
  small: 'border-edge bg-page hover:bg-panel min-h-7 px-2',
};

type ButtonProps = ComponentProps<'button'> & { look?: keyof typeof LOOKS; icon?: LucideIcon };

export function Button({ look = 'plain', icon: Icon, className = '', children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      className={`inline-flex items-center justify-center gap-2 rounded border font-medium disabled:opacity-60 ${LOOKS[look]} ${className}`}
      {...rest}
    >
      {Icon && <Icon aria-hidden size={16} className="shrink-0" />}
      {children}
    </button>
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...rest
}: ComponentProps<'button'> & { icon: LucideIcon; label: string }) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className="text-muted hover:bg-panel hover:text-ink grid size-8 shrink-0 place-items-center rounded disabled:opacity-40"
      {...rest}
    >
      <Icon aria-hidden size={18} />
    </button>
  );
}
