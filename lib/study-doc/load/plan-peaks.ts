import { formatIsotopeLabel, type Element, type Isotopologue } from '@/lib/chemistry/isotopes';
import { groupBy } from '@/lib/collections';
import { enrichmentFraction, totalOf, type PeakValue } from '@/lib/peaks/enrichment';
import { valueFor } from '@/lib/peaks/peak-file';
import type { Measurement } from '../check/model/measurements';

export interface SampleInSequence {
  sample: string;
  sequence: string;
}

/** A peak group of a file, with what it gives to each sample. */
export interface PlannedPeak {
  fileSha1: string;
  name: string;
  key: string;
  occurrence?: number;
  formula: string;
  compounds: string[];
  groups: PlannedGroup[];
}

/** In each list of numbers, NaN means that there is no value. */
export interface PlannedGroup extends SampleInSequence {
  total: number;
  elements: Element[];
  /** For each element. */
  enrichments: number[];
  labels: string[];
  /** For each label. So are the next three, which are empty if they have no value at all. */
  corrected: number[];
  raw: readonly number[];
  medMz: readonly number[];
  medRt: readonly number[];
}

export function planPeaks(measurements: Measurement[]): PlannedPeak[] {
  return Array.from(
    groupBy(measurements, ({ known }) => known),
    ([known, own]) => {
      const { file, name, key, occurrence, formula, compounds } = known;
      return {
        fileSha1: file.content?.sha1 ?? '',
        name,
        key,
        occurrence,
        formula,
        compounds,
        groups: own.map(planGroup),
      };
    },
  );
}

const NO_VALUES: readonly number[] = [];

function planGroup({ known, column: { index, sequence = '' }, sample, elements, rows }: Measurement): PlannedGroup {
  const measured = rows.filter((row) => valueFor(row.corrected, index) !== null);
  const values = measured.map((row): PeakValue => ({ label: row.label, corrected: row.corrected[index] ?? 0 }));
  const optional = (field: 'raw' | 'medMz' | 'medRt') =>
    measured.some((row) => valueFor(row[field], index) !== null)
      ? measured.map((row) => valueFor(row[field], index) ?? NaN)
      : NO_VALUES;
  return {
    sample,
    sequence,
    total: totalOf(values),
    elements,
    enrichments: elements.map((each) => enrichmentFraction(values, each, known.atoms.get(each) ?? 0).value ?? NaN),
    labels: values.map(({ label }) => labelText(label)),
    corrected: values.map(({ corrected }) => corrected),
    raw: optional('raw'),
    medMz: optional('medMz'),
    medRt: optional('medRt'),
  };
}

/** A million values share a few labels, and so can share their texts. */
const labelTexts = new WeakMap<Isotopologue, string>();

function labelText(label: Isotopologue): string {
  let text = labelTexts.get(label);
  if (text === undefined) labelTexts.set(label, (text = formatIsotopeLabel(label)));
  return text;
}

/** Each pair once. */
export function pairsOf(items: readonly SampleInSequence[]): SampleInSequence[] {
  return [...groupBy(items, ({ sequence }) => sequence)].flatMap(([sequence, own]) =>
    Array.from(new Set(own.map(({ sample }) => sample)), (sample) => ({ sample, sequence })),
  );
}
