import { distinct } from '@/lib/collections';
import { missingHeader } from '@/lib/sheets/cell-findings';
import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { checkSdrf } from '../check/check';
import { emptyCell } from '../check/findings';
import { composeSdrf, rulesFor, textsOf, type RowEntries } from '../compose';
import {
  characteristic,
  comment,
  factorValue,
  familyOf,
  HEADER,
  NOT_AVAILABLE,
  propertyOf,
  SHEET,
  tidyHeader,
} from '../headers';
import { stampSdrf, type StampOptions } from '../stamp';
import { SdrfTable } from '../table';
import type { RuleSet } from '../templates/combine';
import { exportAssumed, noFactor, noStandardColumn, notExported, stillMissing, writtenAsUnknown } from './findings';

/** A stored study in SDRF's terms. */
export interface ExportSource {
  /** The templates that suit it. */
  templateNames: string[];
  /** `subject` is whom the sample was taken from. Subjects are the biological replicates. */
  rows: { subject: string; entries: RowEntries }[];
  /** What has no place in SDRF, in words. */
  leftOut: string[];
}

export interface ExportOptions extends StampOptions {
  /** For the rows that have no value of their own, by header or just its property: `organism`. */
  values?: Record<string, readonly string[]>;
  /** The properties that the study compares, such as `diet`. */
  factors?: readonly string[];
}

/** The header that a property stands for, among those that there are. */
export function headerFor(written: string, headers: readonly string[]): string | undefined {
  const name = tidyHeader(written);
  return [name, characteristic(name), comment(name)].find((header) => headers.includes(header));
}

export function headersOf({ rows }: ExportSource): string[] {
  return distinct(
    rows.flatMap(({ entries }) => Object.keys(entries).filter((header) => textsOf(entries[header]).length > 0)),
  );
}

/** Adds the given values and the factors, and numbers the subjects within each group of equal factors. */
function complete(
  source: ExportSource,
  { columns }: RuleSet,
  { values = {}, factors = [] }: ExportOptions,
): RowEntries[] {
  const known = [...headersOf(source), ...columns.keys()];
  const resolve = (written: string) =>
    headerFor(written, known) ??
    (familyOf(tidyHeader(written)) ? tidyHeader(written) : characteristic(tidyHeader(written)));
  const given = Object.entries(values).map(([written, list]) => ({ header: resolve(written), list: [...list] }));
  const compared = distinct(factors.map(resolve));
  const groups = new Map<string, Map<string, number>>();
  return source.rows.map(({ subject, entries }) => {
    const row = { ...entries };
    for (const { header, list } of given) if (textsOf(row[header]).length === 0) row[header] = list;
    for (const header of compared) row[factorValue(propertyOf(header) ?? header)] = textsOf(row[header]);
    const key = JSON.stringify(compared.map((header) => textsOf(row[header])));
    const subjects = groups.get(key) ?? new Map<string, number>();
    groups.set(key, subjects.set(subject, subjects.get(subject) ?? subjects.size + 1));
    return { [HEADER.biologicalReplicate]: String(subjects.get(subject)), ...row };
  });
}

function* describeColumns(table: SdrfTable, { columns }: RuleSet): Iterable<Finding> {
  const first = table.columns.filter(({ isCopy }) => !isCopy);
  const rowsWith = (column: (typeof first)[number], text: string) => table.values(column).get(text)?.length ?? 0;
  const all = table.rows.length;
  for (const column of first.filter((each) => rowsWith(each, '') > 0)) {
    const details = {
      header: column.name,
      rows: rowsWith(column, ''),
      all,
      example: columns.get(column.name)?.example,
    };
    yield stillMissing(table.place(column), details);
  }
  const unknown = first.filter((column) => rowsWith(column, NOT_AVAILABLE) === all);
  if (unknown.length > 0)
    yield writtenAsUnknown(
      { sheet: SHEET },
      unknown.map(({ name }) => name),
    );
  const extra = first.filter(({ name }) => !columns.has(name) && familyOf(name) !== 'factor');
  if (extra.length > 0)
    yield noStandardColumn(
      { sheet: SHEET },
      extra.map(({ name }) => name),
    );

  const varying = first.filter(
    (column) =>
      familyOf(column.name) === 'characteristic' &&
      column.name !== HEADER.biologicalReplicate &&
      table.values(column).size > 1,
  );
  if (varying.length > 0 && !first.some(({ name }) => familyOf(name) === 'factor'))
    yield noFactor(
      { sheet: SHEET },
      varying.flatMap(({ name }) => propertyOf(name) ?? []),
    );
}

/** The study as a stamped SDRF, with what was assumed, what has no column, and what is still missing. */
export function toSdrf(source: ExportSource, options: ExportOptions): { document: Document; findings: Finding[] } {
  const { templates, version } = options;
  const choice = rulesFor(templates, options.templateNames?.length ? options.templateNames : source.templateNames);
  const composed = composeSdrf(choice, complete(source, choice, options), { fillRequired: true });
  const document = stampSdrf(composed, { templates, version });
  const faults = checkSdrf(document, { templates }).filter(
    ({ code, severity }) => severity !== 'info' && code !== emptyCell.code && code !== missingHeader.code,
  );
  const findings = [
    // The export is a draft, and has not failed.
    ...faults.map((finding): Finding => ({ ...finding, severity: 'warning' })),
    ...describeColumns(new SdrfTable(document), choice),
    ...document.proposals.map(({ value, reason, ...place }) => exportAssumed(place, { value: String(value), reason })),
    ...source.leftOut.map((what) => notExported({}, what)),
  ];
  return { document, findings };
}
