import { Download, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { groupBy } from '@/lib/collections';
import { plural } from '@/lib/sheets/wording';
import type { BuildReport } from '@/lib/study-doc/build-report';
import type { ApiError } from '../api';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';

interface SummaryProps {
  report?: BuildReport;
  error?: ApiError;
  isReading: boolean;
  isStale: boolean;
  isWriting: boolean;
  isStarting: boolean;
  onRetry: () => void;
  onContinue: () => void;
  onDownload: () => void;
  children: ReactNode;
}

export function Summary({
  report,
  error,
  isReading,
  isStale,
  isWriting,
  isStarting,
  onRetry,
  onContinue,
  onDownload,
  children,
}: SummaryProps) {
  return (
    <section
      aria-label="Summary"
      aria-busy={isStale && !error}
      className="bg-panel grid content-start gap-4 self-start rounded-lg p-4 lg:sticky lg:top-6"
    >
      <div role="status" className="grid gap-3">
        {report && <Counts counts={report.counts} />}
        {!report && !error && (
          <p className="text-muted">
            {isReading ? 'Reading your files…' : 'The summary appears once a file has been read.'}
          </p>
        )}
        {error && (
          <Notice
            kind="error"
            action={
              error.status !== 422 && (
                <Button look="small" onClick={onRetry}>
                  Try again
                </Button>
              )
            }
          >
            {error.message} {error.status === 422 && 'Each says why. Mend it and drop it again, or add another.'}
          </Notice>
        )}
      </div>
      {report && (
        <>
          <div className="grid gap-2">
            <Button look="primary" icon={Table2} disabled={isReading || isStarting} onClick={onContinue}>
              {isReading ? 'Reading your files…' : isStarting ? 'Opening…' : 'Continue in the browser'}
            </Button>
            <Button icon={Download} disabled={isReading} onClick={onDownload}>
              {isWriting ? 'Writing…' : 'Download study.xlsx'}
            </Button>
          </div>
          {children}
          <LeftToFill entries={report.leftToFill} />
        </>
      )}
    </section>
  );
}

function Counts({ counts }: Pick<BuildReport, 'counts'>) {
  const figures = [
    ['samples', counts.samples],
    ['animals', counts.animals],
    ['compounds', counts.compounds],
  ] as const;
  return (
    <div>
      <dl className="flex justify-between gap-2">
        {figures.map(([label, count]) => (
          <div key={label} className="flex flex-col-reverse">
            <dt className="text-muted">{count === 1 ? label.slice(0, -1) : label}</dt>
            <dd className="text-2xl font-semibold tabular-nums">{count}</dd>
          </div>
        ))}
      </dl>
      <p className="text-muted mt-2">
        {plural(counts.proposals, 'cell')} proposed, {plural(counts.skipped, 'column')} skipped,{' '}
        {plural(counts.newCompounds, 'new compound')}.
      </p>
    </div>
  );
}

function LeftToFill({ entries }: { entries: BuildReport['leftToFill'] }) {
  if (entries.length === 0) return <Notice kind="success">Nothing is left to fill in.</Notice>;
  return (
    <div>
      <h2 className="font-semibold">Left to fill in</h2>
      <dl className="mt-1 grid gap-2">
        {Array.from(
          groupBy(entries, ({ sheet }) => sheet),
          ([sheet, columns]) => (
            <div key={sheet}>
              <dt>{sheet}</dt>
              <dd className="text-muted">
                {columns.map(({ column, cells }) => (cells > 1 ? `${column} (${cells})` : column)).join(', ')}
              </dd>
            </div>
          ),
        )}
      </dl>
    </div>
  );
}
