import { CircleMinus, FileSpreadsheet, X } from 'lucide-react';
import { PEAK_FORMAT_NAMES } from '@/lib/peaks/peak-file';
import { plural } from '@/lib/sheets/wording';
import type { BuildReport } from '@/lib/study-doc/build-report';
import { Button, IconButton } from '../ui/Button';
import { KindIcon, Notice } from '../ui/Notice';
import { ProblemList } from '../ui/ProblemList';
import { inspect } from './intake';
import { isPending, reportedFiles, type Action, type FileEntry, type StartState } from './state';

interface FileListProps {
  state: StartState;
  dispatch: (action: Action) => void;
  /** The last preview, and the state that it was made from. */
  answer: { state?: StartState; report?: BuildReport };
}

export function FileList({ state, dispatch, answer: { state: asked, report } }: FileListProps) {
  const outcomes = new Map(asked && reportedFiles(asked).map(({ id }, at) => [id, report?.files[at]]));
  const extras = [
    state.scanPaths.length > 0 && `${plural(state.scanPaths.length, 'mzXML file')} matched by name, and not uploaded`,
    state.otherFiles > 0 && `${plural(state.otherFiles, 'other file')} ignored`,
  ].filter(Boolean);

  return (
    <ul aria-label="Files" className="border-line divide-line divide-y rounded border">
      {state.files.map((entry) => (
        <FileRow
          key={entry.id}
          entry={entry}
          isBase={entry.id === state.baseId}
          outcome={outcomes.get(entry.id)}
          dispatch={dispatch}
        />
      ))}
      {extras.length > 0 && <li className="text-muted px-3 py-2">{extras.join(' · ')}</li>}
    </ul>
  );
}

interface FileRowProps {
  entry: FileEntry;
  isBase: boolean;
  outcome?: BuildReport['files'][number];
  dispatch: (action: Action) => void;
}

function FileRow({ entry, isBase, outcome, dispatch }: FileRowProps) {
  const { id, inspection, failure, progress } = entry;
  const path = outcome?.path ?? entry.path;
  const isDoc = inspection?.kind === 'study-doc';
  const isIgnored = outcome?.status === 'ignored' && !isBase;
  const summary = outcome?.status === 'failed' || isIgnored ? undefined : inspection?.summary;
  const findings = isDoc ? [] : (outcome?.findings ?? inspection?.findings ?? []);

  return (
    <li className="px-3 py-1">
      <div className="flex items-center gap-2">
        {summary || isBase ? (
          <KindIcon kind="success" />
        ) : isIgnored ? (
          <CircleMinus aria-hidden size={16} className="text-muted shrink-0" />
        ) : (
          <FileSpreadsheet aria-hidden size={16} className="text-muted shrink-0" />
        )}
        <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4">
          <span className={`min-w-0 [overflow-wrap:anywhere] ${isIgnored ? 'text-muted' : 'font-medium'}`}>{path}</span>
          <span className="text-muted flex flex-wrap items-center gap-x-2">
            {isPending(entry) && (
              <progress
                aria-label={`Reading ${path}`}
                value={progress < 1 ? progress : undefined}
                className="h-2 w-32"
              />
            )}
            {summary &&
              `${PEAK_FORMAT_NAMES[summary.format]} · ${plural(summary.sampleHeaders.length, 'sample')} · ${plural(summary.groups.length, 'compound')}`}
            {isDoc && (isBase ? 'Study Doc · being added to; all that you typed is kept' : 'Study Doc · not used')}
            {isDoc && !isBase && (
              <Button look="small" className="text-ink" onClick={() => dispatch({ type: 'use-as-base', id })}>
                Add to this one
              </Button>
            )}
          </span>
        </div>
        <IconButton icon={X} label={`Remove ${path}`} onClick={() => dispatch({ type: 'remove', id })} />
      </div>
      {(findings.length > 0 || failure) && (
        <div className="pb-2 pl-6" role="status">
          {failure && (
            <Notice
              kind="error"
              action={
                <Button look="small" onClick={() => void inspect(entry, dispatch)}>
                  Try again
                </Button>
              }
            >
              {failure}
            </Notice>
          )}
          <ProblemList first={3} findings={findings.map((finding) => ({ ...finding, file: undefined }))} />
        </div>
      )}
    </li>
  );
}
