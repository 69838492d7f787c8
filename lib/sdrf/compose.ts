import { distinct } from '@/lib/collections';
import type { Document, Proposal } from '@/lib/sheets/document';
import { HEADER, inColumnOrder, NOT_APPLICABLE, NOT_AVAILABLE, SHEET } from './headers';
import { SDRF_VERSION } from './stamp';
import { SdrfTable } from './table';
import { MASS_SPECTROMETRY } from './templates/built-in/base';
import { chooseTemplates, declarationOf, type Choice } from './templates/choose';
import { listedValues, type ColumnRules } from './templates/combine';
import type { Template } from './templates/template';

/** A value with a reason is a proposal. */
export type Entry = string | { value: string; reason: string };

/** What is known of one row, by header. Several entries give several columns. */
export type RowEntries = Record<string, Entry | Entry[] | undefined>;

function listOf(entries: RowEntries[string]): Entry[] {
  return Array.isArray(entries) ? entries.filter(Boolean) : entries ? [entries] : [];
}

export function textsOf(entries: RowEntries[string]): string[] {
  return listOf(entries).map((entry) => (typeof entry === 'string' ? entry : entry.value));
}

export function rulesFor(templates: readonly Template[], templateNames: readonly string[]): Choice {
  return chooseTemplates(new SdrfTable({ sheets: [], proposals: [] }), templates, templateNames);
}

/** What the templates themselves settle. */
function settledBy({ chosen, columns, templates }: Choice): RowEntries {
  const uses = (name: string) => templates.some((template) => template.name === name);
  const onlyValues = [...columns.values()].filter(
    (column) => column.need !== 'optional' && listedValues(column).length === 1,
  );
  return {
    ...Object.fromEntries(onlyValues.map((column) => [column.header, listedValues(column)])),
    ...(uses('ms-proteomics') && { [HEADER.technology]: MASS_SPECTROMETRY }),
    ...(uses('dia-acquisition') && { [HEADER.acquisition]: 'Data-independent acquisition' }),
    ...(uses('human') && { [HEADER.organism]: 'Homo sapiens' }),
    [HEADER.version]: SDRF_VERSION,
    [HEADER.template]: chosen.map(declarationOf),
  };
}

/**
 * A document with the required and recommended columns, and any that the rows have.
 * An unknown value is `not available` where its column allows that. In a required column it is left for the author,
 * unless `fillRequired` is set.
 */
export function composeSdrf(choice: Choice, known: readonly RowEntries[], { fillRequired = false } = {}): Document {
  const settled = settledBy(choice);
  const entriesOf = (row: RowEntries, header: string) => {
    const own = listOf(row[header]);
    return own.length > 0 ? own : listOf(settled[header]);
  };
  const takesUnknown = (rules?: ColumnRules) =>
    !rules || (rules.words.includes(NOT_AVAILABLE) && (fillRequired || rules.need !== 'required'));

  const headers = distinct([...choice.columns.keys(), ...known.flatMap((row) => Object.keys(row))]);
  const columns = inColumnOrder(
    headers.flatMap((header) => {
      const rules = choice.columns.get(header);
      const isAsked = rules?.need === 'required' || (rules?.need === 'recommended' && takesUnknown(rules));
      const length = known.reduce((most, row) => Math.max(most, entriesOf(row, header).length), isAsked ? 1 : 0);
      const unknown = takesUnknown(rules) ? NOT_AVAILABLE : null;
      return Array.from({ length }, (_, copy) => ({ header, copy, unknown: copy > 0 ? NOT_APPLICABLE : unknown }));
    }),
  );

  const proposals: Proposal[] = [];
  const rows = known.map((row, at) =>
    columns.map(({ header, copy, unknown }) => {
      const entry = entriesOf(row, header)[copy];
      if (typeof entry !== 'object') return entry ?? unknown;
      proposals.push({
        sheet: SHEET,
        row: at + 2,
        column: header,
        ...(copy > 0 && { occurrence: copy + 1 }),
        ...entry,
      });
      return entry.value;
    }),
  );
  return { sheets: [{ name: SHEET, rows: [columns.map(({ header }) => header), ...rows] }], proposals };
}
