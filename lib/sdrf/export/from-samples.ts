import { STARTER_TERMS } from '@/lib/matching/starter';
import { HEADERS } from '@/lib/sample-sheet/headers';
import type { SampleStudy } from '@/lib/sample-sheet/schemas';
import { headersIn, valuesUnder } from '@/lib/sample-sheet/study-table';
import { cellText } from '@/lib/tables/table';
import { textsOf, type RowEntries } from '../compose';
import { characteristic, HEADER, NOT_AVAILABLE, tidyHeader } from '../headers';
import { asAge } from './age';
import type { ExportSource } from './export';

type Sample = SampleStudy['samples'][number];

/** Any other header is its own name in lower-case words. */
const PROPERTIES: Record<string, string | undefined> = {
  species: 'organism',
  organ: 'organism part',
  mass: 'tissue mass',
  drugName: 'compound',
  drugDoseMagnitude: 'dose',
};
const UNIT_HEADERS = new Set(Array.from(HEADERS.values(), ({ unit }) => unit));

const propertyFor = (header: string) =>
  PROPERTIES[header] ?? header.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** SDRF writes times in words, and other units by their symbols. A starter unit's first synonym is its symbol. */
function withUnit(header: string, value: string, unit: string | undefined): string {
  if (!unit || [value, unit].includes(NOT_AVAILABLE)) return value;
  const symbol =
    header === 'time' ? undefined : STARTER_TERMS.unit?.find(({ name }) => name === unit)?.synonyms[0]?.text;
  return (header === 'age' ? asAge(Number(value), unit) : undefined) ?? `${value} ${symbol ?? unit}`;
}

function textsUnder(sample: Sample, header: string): string[] {
  const unitHeader = HEADERS.get(header)?.unit;
  const units = unitHeader ? valuesUnder(sample, unitHeader) : [];
  // A gap is kept, since a dose belongs to the drug in the same position.
  return valuesUnder(sample, header).map((stored, at) =>
    stored
      ? withUnit(header, stored.value, (units[at] ?? (units.length === 1 ? units[0] : undefined))?.value)
      : NOT_AVAILABLE,
  );
}

/** The sample half of an SDRF. Runs and data files must come from elsewhere. */
export function fromSampleSheet(study: SampleStudy): ExportSource {
  const headers = headersIn(study).filter((header) => !UNIT_HEADERS.has(header));
  const rows = study.samples.map((sample, at) => {
    const entries: RowEntries = { [HEADER.source]: sample.label };
    const add = (property: string, texts: string[]) => {
      const header = characteristic(property);
      entries[header] = [...textsOf(entries[header]), ...texts];
    };
    for (const header of headers) add(propertyFor(header), textsUnder(sample, header));
    for (const { name, cells } of study.other_columns)
      add(tidyHeader(name.replace(/[[\]]/g, ' ')) || 'unnamed', [cellText(cells[at]) || NOT_AVAILABLE]);
    return { subject: String(at), entries };
  });
  const isHuman = rows.every(({ entries }) => textsOf(entries[HEADER.organism]).join() === 'Homo sapiens');
  return {
    templateNames: ['ms-metabolomics', ...(isHuman ? ['human'] : [])],
    rows,
    leftOut: ['the author’s name, or the words as they were first written'],
  };
}
