import { z } from 'zod';
import { groupBy } from '@/lib/collections';
import { holdsFractions, maybeUncorrected, uncorrectedInput, unknownPeakFormat } from '@/lib/peaks/findings';
import { groupKey } from '@/lib/peaks/peak-group-names';
import { withoutAddedX } from '@/lib/peaks/sample-headers';
import { peakSummarySchema, type PeakSummary } from '@/lib/peaks/summary';
import { refusals } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import { findingSchema } from '@/lib/sheets/schemas';
import { relativeToStudyFolder } from '@/lib/tables/paths';
import { nameKey } from '@/lib/tables/text';
import { duplicateFileName, fileIgnored, noPeakFiles } from './prefill/findings';

export const inspectionSchema = z.object({
  kind: z.enum(['peaks', 'study-doc', 'unusable']),
  summary: peakSummarySchema.optional(),
  findings: z.array(findingSchema),
});

export const inspectedFileSchema = inspectionSchema.extend({
  path: z.string().min(1).max(1024),
  inFolder: z.boolean().optional().describe('It came with a folder, so it is ignored if it is no peak file'),
});

export type Inspection = z.infer<typeof inspectionSchema>;
export type InspectedFile = z.infer<typeof inspectedFileSchema>;

export interface PeakSource extends PeakSummary {
  path: string;
}

export interface FileOutcome {
  /** Relative to the study folder. */
  path: string;
  status: 'used' | 'ignored' | 'failed';
  findings: Finding[];
  source?: PeakSource;
}

const NOT_PEAKS = [unknownPeakFormat, uncorrectedInput, refusals['not-a-table'], refusals['empty-file']].map(
  ({ code }) => code,
);
const DOUBTS = [holdsFractions.code, maybeUncorrected.code];

/** Decides which files go into the Study Doc, and under what paths. Outcomes are in the order of the files. */
export function selectInputs(
  files: readonly InspectedFile[],
  scanPaths: readonly string[],
): { outcomes: FileOutcome[]; scanPaths: string[]; findings: Finding[] } {
  const paths = relativeToStudyFolder([...files.map(({ path }) => path), ...scanPaths]);
  const placed = files.map((file, at) => {
    const path = paths[at] ?? file.path;
    return { ...file, path, findings: file.findings.map((finding) => ({ ...finding, file: path })) };
  });
  const sound = groupBy(
    placed.filter((file) => file.summary && !isDoubtful(file)),
    contentKey,
  );
  const taken = new Set<string>();

  const outcomes = placed.map((file): FileOutcome => {
    const { path, summary, findings, inFolder } = file;
    const ignore = (why: string): FileOutcome => ({
      path,
      status: 'ignored',
      findings: [fileIgnored({ file: path }, { file: path, why })],
    });
    if (file.kind === 'study-doc') return ignore('it is a Study Doc, and not the one being added to');
    if (!summary) {
      return inFolder && findings.some(({ code }) => NOT_PEAKS.includes(code))
        ? ignore('it holds no corrected peaks')
        : { path, status: 'failed', findings };
    }
    // Correction tools leave their input, and a file of fractions, beside the file that matters.
    const twin = inFolder && isDoubtful(file) ? sound.get(contentKey(file))?.[0] : undefined;
    if (twin) return ignore(`"${twin.path}" has corrected intensities for the same samples and compounds`);
    if (taken.has(path)) return { path, status: 'failed', findings: [duplicateFileName({ file: path }, path)] };
    taken.add(path);
    return { path, status: 'used', findings, source: { ...summary, path } };
  });

  const nothingFound = paths.length > 0 && outcomes.every(({ status }) => status === 'ignored');
  return { outcomes, scanPaths: paths.slice(files.length), findings: nothingFound ? [noPeakFiles({})] : [] };
}

function isDoubtful({ findings }: InspectedFile): boolean {
  return findings.some(({ code }) => DOUBTS.includes(code));
}

function contentKey({ summary }: InspectedFile): string {
  const headers = summary?.sampleHeaders.map((header) => withoutAddedX(nameKey(header))) ?? [];
  return JSON.stringify([headers.sort(), [...new Set(summary?.groups.map(({ name }) => groupKey(name)))].sort()]);
}
