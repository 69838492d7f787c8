import type { Progress } from '@/lib/server/study-doc/read-study';

export function ProgressLine({ stage, done, total }: Progress) {
  return (
    <label className="text-muted grid gap-1 [overflow-wrap:anywhere]">
      {stage}…
      <progress className="h-2 w-full" value={total === undefined ? undefined : done} max={total} />
    </label>
  );
}
