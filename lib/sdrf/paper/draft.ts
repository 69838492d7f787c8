import { groupBy } from '@/lib/collections';
import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { composeSdrf, rulesFor, textsOf, type Entry, type RowEntries } from '../compose';
import { HEADER } from '../headers';
import { layOutSdrf, type LayOutOptions } from '../lay-out';
import { SdrfTable } from '../table';
import type { Choice } from '../templates/choose';
import { listedValues } from '../templates/combine';
import { cellsOf } from './cells';
import { isForRows, PROPERTIES, type Fact } from './facts';
import { findFacts, toReading } from './find-facts';
import { findCounts, type Counted } from './find/series';
import { templateOfOrganism } from './knowledge/organisms';
import type { Paper } from './paper';

const PROTEOMICS = 'ms-proteomics';

/** What the author gives, such as `label` or `values`, goes before what the paper says. */
export interface DraftOptions extends Omit<LayOutOptions, 'templateNames'> {
  paper?: Paper;
  /** With none, they are chosen by the paper's organism, cell line and acquisition. */
  templateNames?: readonly string[];
}

/** A new SDRF in which each value from the paper, and each default, is a proposal with its reason. */
export function draftSdrf({ paper, ...options }: DraftOptions): { document: Document; findings: Finding[] } {
  const fileNames = options.fileNames.length > 0 ? options.fileNames : (paper?.fileNames ?? []);
  const reading = paper && toReading(paper, fileNames);
  const facts = reading ? findFacts(reading).filter(isForRows) : [];
  const templateNames = options.templateNames?.length ? options.templateNames : templatesFor(facts);
  const choice = rulesFor(options.templates, templateNames);
  if (!reading) return { document: layOutSdrf({ ...options, templateNames }), findings: choice.findings };

  const isLabelGiven = [options.label, options.channels, options.values?.[HEADER.label]].some((each) => each?.length);
  const labels = isLabelGiven ? [] : facts.filter(({ property }) => property === 'label');
  const channels = isLabelGiven ? options.channels : labels.map(({ value }) => value);
  const isCountGiven = Math.max(options.fractions ?? 1, options.replicates ?? 1) > 1;
  const counts = isCountGiven ? new Map<string, Counted>() : findCounts(reading);
  const columns = [...groupBy(facts, ({ property }) => PROPERTIES[property][0])]
    .filter(([header]) => header !== HEADER.label && !options.values?.[header]?.length)
    .map(([header, own]) => [header, cellsOf(own.filter(fits(header, choice)), choice.columns.get(header))] as const);

  const rows = entriesOf(layOutSdrf({ ...options, fileNames, templateNames, channels })).map((row): RowEntries => {
    const fileName = textOf(row[HEADER.dataFile]);
    const label = labels.find(({ value }) => value === textOf(row[HEADER.label]));
    const found = columns.map(([header, cells]) => [header, cells(fileName)] as const);
    return {
      ...row,
      ...(label && { [HEADER.label]: { value: label.value, reason: label.reason } }),
      ...countedEntries(row, counts.get(fileName)),
      ...Object.fromEntries(found.filter(([, cells]) => cells.length > 0)),
    };
  });
  return {
    document: composeSdrf(choice, rows, { fillRequired: options.fillRequired ?? true }),
    findings: choice.findings,
  };
}

function templatesFor(facts: readonly Fact[]): string[] {
  const valuesOf = (property: Fact['property']) =>
    facts.filter((fact) => fact.property === property && fact.basis !== 'default').map(({ value }) => value);
  const ofOrganism = templateOfOrganism(valuesOf('organism')[0] ?? '');
  const isDia = valuesOf('acquisition').join() === 'Data-independent acquisition';
  const hasLines = ofOrganism && valuesOf('cellLine').length > 0;
  return [PROTEOMICS, ofOrganism, hasLines && 'cell-lines', isDia && 'dia-acquisition'].flatMap((name) => name || []);
}

/** Whether a fact has a place under the templates. A proteomics file also gets extra columns for what the paper says. */
function fits(header: string, { columns, templates }: Choice): (fact: Fact) => boolean {
  const column = columns.get(header);
  if (!column) return ({ basis }) => basis === 'stated' && templates.some(({ name }) => name === PROTEOMICS);
  const allowed = listedValues(column);
  return ({ value }) => allowed.length === 0 || allowed.includes(value);
}

/** What a laid-out document knows of each row, so that more can be added to it. */
function entriesOf(document: Document): Record<string, Entry[]>[] {
  const table = new SdrfTable(document);
  const rows = table.rows.map((row) => {
    const entries: Record<string, Entry[]> = {};
    for (const column of table.columns) (entries[column.header] ??= []).push(table.text(row, column));
    return entries;
  });
  for (const { row, column, occurrence = 1, value, reason } of document.proposals)
    rows[row - table.headerRow - 1]?.[column]?.splice(occurrence - 1, 1, { value: String(value), reason });
  return rows;
}

function textOf(entries: RowEntries[string]): string {
  return textsOf(entries)[0] ?? '';
}

/** Fractions and repeated runs are of one sample, so they share their source name. */
function countedEntries(row: Record<string, Entry[]>, counted: Counted | undefined): RowEntries {
  if (!counted || !(HEADER[counted.what] in row)) return {};
  const { what, number, from, sample, reason } = counted;
  const source = sample + textOf(row[HEADER.source]).slice(from.length);
  return {
    ...(what === 'technicalReplicate' && { [HEADER.biologicalReplicate]: { value: '1', reason } }),
    ...(what !== 'biologicalReplicate' && { [HEADER.source]: { value: source, reason } }),
    [HEADER[what]]: { value: String(number), reason },
  };
}
