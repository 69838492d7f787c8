'use client';

import { Download, Table2, X } from 'lucide-react';
import { useState } from 'react';
import { unconfirmedProposal } from '@/lib/sheets/cell-findings';
import { countProblems } from '@/lib/sheets/finding';
import { plural } from '@/lib/sheets/wording';
import { describeChecked, type CheckReport } from '@/lib/study-doc/check/check-report';
import { baseName, withoutExtension } from '@/lib/tables/paths';
import { saveAs } from '../api';
import { sortDropped } from '../dropped-files';
import { uploadForm, useStart } from '../submission/use-start';
import { Button, IconButton } from '../ui/Button';
import { DropZone, type Dropped } from '../ui/DropZone';
import { Notice } from '../ui/Notice';
import { Failure } from '../ui/Pending';
import { ProgressLine } from '../ui/ProgressLine';
import { Findings } from './Findings';
import { useCheck, type Question } from './use-check';

const NOTHING: Question = { tables: [], scanPaths: [], confirmProposals: false };

export function ValidateScreen() {
  const [question, setQuestion] = useState(NOTHING);
  const { report, error, progress } = useCheck(question);
  const { tables, confirmProposals } = question;
  const draft = useStart();

  async function add(dropped: Dropped[]) {
    const more = await sortDropped(dropped);
    // A mended file replaces its earlier self, and the annotated copy replaces the document that it was made from.
    const isReplaced = (old: string) =>
      more.tables.some(
        ({ path }) =>
          path === old ||
          old.endsWith(`/${path}`) ||
          (/-annotated/.test(path) && report?.document !== undefined && old.endsWith(report.document)),
      );
    setQuestion((last) => ({
      ...last,
      tables: [...last.tables.filter(({ path }) => !isReplaced(path)), ...more.tables],
      scanPaths: [...new Set([...last.scanPaths, ...more.scanPaths])],
    }));
  }
  const onDrop = (files: Dropped[]) => void add(files);

  if (tables.length === 0) {
    return (
      <div className="mx-auto grid max-w-3xl gap-6 sm:py-8">
        <div className="text-center">
          <h1 className="sm:text-3xl">Check a Study Doc</h1>
          <p className="text-muted mt-2 text-base text-balance">
            See every mistake at its cell, finished or not. Nothing is stored.
          </p>
        </div>
        <DropZone
          compact={false}
          onDrop={onDrop}
          title="Drop study.xlsx or a study folder here"
          hint="Add the peak files too, and their samples, compounds and labels are checked against it."
        />
      </div>
    );
  }

  const findings = [...tables.flatMap(({ refusal }) => refusal ?? []), ...(report?.findings ?? error?.findings ?? [])];
  const hasProposals = confirmProposals || findings.some(({ code }) => code === unconfirmedProposal.code);
  return (
    <div className="grid gap-x-8 gap-y-6 lg:grid-cols-[minmax(0,1fr)_19rem] lg:grid-rows-[auto_1fr]">
      <div className="flex items-center justify-between gap-4">
        <h1 className="min-w-0 [overflow-wrap:anywhere]">{report?.document ?? 'Check a Study Doc'}</h1>
        <Button look="small" className="shrink-0" onClick={() => setQuestion(NOTHING)}>
          Start again
        </Button>
      </div>
      <section
        aria-label="Summary"
        className="bg-panel grid min-w-0 content-start gap-4 self-start rounded-lg p-4 lg:sticky lg:top-6 lg:row-span-2"
      >
        <div role="status" className="grid gap-3">
          {progress && <ProgressLine {...progress} />}
          {!progress && report && <Verdict report={report} />}
          {!progress && error && (
            <Notice
              kind="error"
              action={
                error.status !== 422 && (
                  <Button look="small" onClick={() => setQuestion({ ...question })}>
                    Try again
                  </Button>
                )
              }
            >
              {error.message}
            </Notice>
          )}
        </div>
        {report?.workbook && (
          <Button look="primary" icon={Download} disabled={Boolean(progress)} onClick={() => saveWorkbook(report)}>
            Download annotated copy
          </Button>
        )}
        {report && (
          <Button
            icon={Table2}
            disabled={draft.isBusy}
            onClick={() =>
              draft.start(
                uploadForm(
                  tables.filter(({ refusal }) => !refusal),
                  {},
                ),
              )
            }
          >
            Continue in the browser
          </Button>
        )}
        <Failure error={draft.error} />
        {hasProposals && (
          <label className="flex gap-2">
            <input
              type="checkbox"
              className="mt-0.5 size-4 shrink-0"
              checked={confirmProposals}
              onChange={() => setQuestion({ ...question, confirmProposals: !confirmProposals })}
            />
            I have checked the purple cells. Confirm them in the copy.
          </label>
        )}
        <ul aria-label="Files" className="border-line border-t pt-2">
          {tables.map((table) => (
            <li key={table.path} className="flex items-center justify-between gap-2">
              <span className="min-w-0 [overflow-wrap:anywhere]">{table.path}</span>
              <IconButton
                icon={X}
                label={`Remove ${table.path}`}
                onClick={() => setQuestion({ ...question, tables: tables.filter((other) => other !== table) })}
              />
            </li>
          ))}
        </ul>
      </section>
      <div className="grid min-w-0 grid-cols-1 content-start gap-6" aria-busy={Boolean(progress)}>
        <DropZone compact onDrop={onDrop} title="Drop the mended document, or more files" hint="" />
        <Findings findings={findings} />
      </div>
    </div>
  );
}

function Verdict({ report: { findings, checked } }: { report: CheckReport }) {
  const { error, warning } = countProblems(findings);
  const kind = error > 0 ? 'error' : warning > 0 ? 'warning' : 'success';
  return (
    <Notice kind={kind}>
      <p className="font-semibold">
        {kind === 'success'
          ? 'No problems'
          : `${error > 0 ? plural(error, 'error') : 'No errors'}, ${plural(warning, 'warning')}`}
      </p>
      <p className="text-muted">in {describeChecked(checked)}</p>
    </Notice>
  );
}

function saveWorkbook({ workbook = '', document = 'study' }: CheckReport & { workbook?: string }): void {
  const bytes = Uint8Array.from(atob(workbook), (character) => character.charCodeAt(0));
  saveAs(new Blob([bytes]), `${withoutExtension(baseName(document)).replace(/-annotated.*/, '')}-annotated.xlsx`);
}
