import { formatCount } from '@/lib/tables/limits';
import { Button } from './Button';

export const PAGE_SIZE = 50;

export function Pager({
  offset,
  total,
  onChange,
}: {
  offset: number;
  total: number;
  onChange: (offset: number) => void;
}) {
  if (offset === 0 && total <= PAGE_SIZE) return null;
  return (
    <div className="flex items-center justify-end gap-2">
      <span className="text-muted tabular-nums">
        {formatCount(Math.min(total, offset + 1))}–{formatCount(Math.min(total, offset + PAGE_SIZE))} of{' '}
        {formatCount(total)}
      </span>
      <Button look="small" disabled={offset === 0} onClick={() => onChange(Math.max(0, offset - PAGE_SIZE))}>
        Previous
      </Button>
      <Button look="small" disabled={offset + PAGE_SIZE >= total} onClick={() => onChange(offset + PAGE_SIZE)}>
        Next
      </Button>
    </div>
  );
}
