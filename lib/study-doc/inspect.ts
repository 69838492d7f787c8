import { readPeakTables } from '@/lib/peaks/read-peak-file';
import { summarise } from '@/lib/peaks/summary';
import { openTables, type NamedBytes } from '@/lib/sheets/open-file';
import { toDocument } from '@/lib/sheets/read-document';
import { findTable } from '@/lib/tables/headers';
import type { Inspection } from './inputs';
import { studyDoc } from './profile';
import { animals, samples } from './sheets/design';

/** Says what a dropped file is, by its content. */
export function inspectFile(input: NamedBytes): Inspection {
  const { file, findings } = openTables(input);
  if (!file) return { kind: 'unusable', findings };
  const { peaks, findings: peakFindings } = readPeakTables(input.path, file);
  if (peaks) return { kind: 'peaks', summary: summarise(peaks), findings: [...findings, ...peakFindings] };
  const isStudyDoc = findTable(file.tables, samples.name, animals.name) && toDocument(studyDoc, file.tables);
  return isStudyDoc ? { kind: 'study-doc', findings } : { kind: 'unusable', findings: [...findings, ...peakFindings] };
}
