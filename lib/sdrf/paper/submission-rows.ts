import { groupBy } from '@/lib/collections';
import { baseName, withoutExtension } from '@/lib/tables/paths';
import { HEADER } from '../headers';
import { layOutSdrf } from '../lay-out';
import { MODIFICATION_SLOTS, type SubmissionRow } from '../score/submission';
import { SdrfTable } from '../table';
import { BUILT_IN_TEMPLATES } from '../templates/built-in';
import { PROPERTIES } from './facts';
import { findFacts, toReading } from './find-facts';
import { findCounts, findFractionCount } from './find/series';
import type { Paper } from './paper';

/** The competition compares spellings, and community files have these. */
const USUAL_SPELLINGS = new Map([
  ['epithelial cell', 'epithelial'],
  ['HeLa', 'HeLa cell'],
  ['Orbitrap Elite', 'LTQ Orbitrap Elite'],
  ['Orbitrap Velos Pro', 'LTQ Orbitrap Velos Pro'],
]);

/** The accession in a file's name, or else the name. */
export function accessionOf(path: string): string {
  const name = withoutExtension(baseName(path));
  return /PXD\d+/i.exec(name)?.[0].toUpperCase() ?? name.replace(/_PubText$/, '');
}

/**
 * A paper's rows of a submission: one for each raw file, and more if a column has more values than that.
 * The competition reads a column as a set, so several values are dealt out over the rows in turn.
 */
export function submissionRows(paper: Paper, fileNames: readonly string[] = paper.fileNames): SubmissionRow[] {
  const reading = toReading(paper, fileNames);
  const counts = findCounts(reading);
  const table = new SdrfTable(
    layOutSdrf({ templates: BUILT_IN_TEMPLATES, templateNames: ['ms-proteomics'], fileNames }),
  );
  const laidOut = (header: string) =>
    table.all(header).flatMap((column) => table.rows.map((row) => table.text(row, column)));
  const files = laidOut(HEADER.dataFile);
  const numbers = (what: 'fraction' | 'biologicalReplicate') =>
    laidOut(HEADER[what]).map((number, at) => {
      const counted = counts.get(files[at] ?? '');
      if (counted?.what === what) return String(counted.number);
      return counted?.what === 'technicalReplicate' && what === 'biologicalReplicate' ? '1' : number;
    });

  const fractions = numbers('fraction');
  const statedCount = fractions.every((number) => number === '1') ? findFractionCount(reading) : undefined;

  const columns = new Map([
    ['PXD', [accessionOf(paper.file)]],
    ['Raw Data File', files.filter(Boolean)],
    [
      'Comment[FractionIdentifier]',
      statedCount ? Array.from({ length: statedCount }, (_, at) => String(at + 1)) : fractions,
    ],
    ['Characteristics[BiologicalReplicate]', numbers('biologicalReplicate')],
  ]);
  for (const [property, facts] of groupBy(findFacts(reading), (fact) => fact.property)) {
    const values = facts.map(({ value }) => USUAL_SPELLINGS.get(value) ?? value);
    if (property !== 'modification') columns.set(PROPERTIES[property][1], values);
    else for (const [at, slot] of MODIFICATION_SLOTS.entries()) columns.set(slot, values.slice(at, at + 1));
  }
  const length = Math.max(...Array.from(columns.values(), (values) => values.length));
  return Array.from({ length }, (_, at) =>
    Object.fromEntries(Array.from(columns, ([column, values]) => [column, values[at % values.length]])),
  );
}
