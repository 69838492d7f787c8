import { parseFormula } from '@/lib/chemistry/formula';
import { parseInfusateName } from '@/lib/chemistry/infusate-names';
import { parseTracerName } from '@/lib/chemistry/tracer-names';
import { withoutDelimiters } from '@/lib/peaks/peak-group-names';
import { invalidValue } from '@/lib/sheets/cell-findings';
import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { findLayout, type Layout } from '@/lib/sheets/layout';
import type { Columns, SheetSpec } from '@/lib/sheets/profile';
import { readSheet, type SheetRecord } from '@/lib/sheets/read-sheet';
import { infusateNames, tracerNames, type NamesByRow } from '../derived-names';
import { compounds, lcProtocols, tissues, treatments } from '../sheets/catalog';
import { infusates, tracers } from '../sheets/tracing';
import { splitList, type CatalogRecords } from './catalog';

/** The shared records that a document defines. They are whole only if no finding is an error. */
export function readCatalog(document: Document): { records: CatalogRecords; findings: Finding[] } {
  const findings: Finding[] = [];
  function read<C extends Columns, T>(spec: SheetSpec<C>, toRecord: (record: SheetRecord<C>) => T | undefined): T[] {
    const reading = readSheet(spec, document);
    findings.push(...reading.findings);
    return reading.records.flatMap((record) => toRecord(record) ?? []);
  }
  function readNamed<T>(
    spec: typeof tracers | typeof infusates,
    derive: (layout: Layout) => NamesByRow,
    parse: (name: string) => T | undefined,
    expected: string,
  ): T[] {
    const layout = findLayout(spec, document);
    const derived = layout ? derive(layout) : new Map<number, string>();
    const seen = new Set<string>();
    return read<Pick<typeof tracers.columns, 'name'>, T>(spec, ({ row, values, place }) => {
      const written = derived.get(row) ?? values.name ?? '';
      const parsed = parse(written);
      if (!parsed) findings.push(invalidValue(place('name'), { written, expected }));
      return seen.size < seen.add(written).size ? parsed : undefined;
    });
  }

  const records: CatalogRecords = {
    compounds: read(compounds, ({ values: { name, formula, hmdbId, synonyms }, place }) => {
      if (formula && !parseFormula(formula))
        findings.push(invalidValue(place('formula'), { written: formula, expected: 'a formula such as C6H12O6' }));
      return name && formula
        ? { name: withoutDelimiters(name), formula, hmdbId, synonyms: splitList(synonyms).map(withoutDelimiters) }
        : undefined;
    }),
    tissues: read(tissues, ({ values: { name, description } }) => (name ? { name, description } : undefined)),
    treatments: read(treatments, ({ values: { name, description } }) => (name ? { name, description } : undefined)),
    lcProtocols: read(lcProtocols, ({ values: { type, runLength, description } }) =>
      type && description ? { type, runLength, description } : undefined,
    ),
    tracers: readNamed(tracers, tracerNames, parseTracerName, 'a complete tracer, such as glucose-[13C6]'),
    infusates: readNamed(
      infusates,
      infusateNames,
      parseInfusateName,
      'a complete infusate, such as glucose-[13C6][200]',
    ),
  };
  return { records, findings };
}
