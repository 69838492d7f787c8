import type { Isotopologue } from '@/lib/chemistry/isotopes';

export const PEAK_FORMATS = ['accucor', 'accucor2', 'isocorr', 'isoautocorr', 'unicorr'] as const;
export type PeakFormat = (typeof PEAK_FORMATS)[number];

export const PEAK_FORMAT_NAMES: Record<PeakFormat, string> = {
  accucor: 'AccuCor',
  accucor2: 'AccuCor2',
  isocorr: 'IsoCorr',
  isoautocorr: 'Iso-Autocorr',
  unicorr: 'unicorr',
};

/** A value for each sample header, in order, or one value for them all. Null means that there is none. */
export type PerSample = number | null | (number | null)[];

export function valueFor(values: PerSample, sample: number): number | null {
  return Array.isArray(values) ? (values[sample] ?? null) : values;
}

/** One isotopologue of a peak group. */
export interface PeakRow {
  /** Where its corrected values are. */
  row: number;
  label: Isotopologue;
  corrected: (number | null)[];
  raw: PerSample;
  medMz: PerSample;
  /** In minutes. */
  medRt: PerSample;
}

/** One compound at one retention time. A file may have several of the same name. */
export interface PeakGroup {
  /** As written. */
  name: string;
  formula?: string;
  rows: PeakRow[];
}

export interface PeakTable {
  /** The sheet with the corrected values. */
  sheet?: string;
  sampleHeaders: string[];
  groups: PeakGroup[];
}

export interface PeakFile extends PeakTable {
  path: string;
  format: PeakFormat;
}

/** The sum of a group's corrected values in one sample; null if it has none. */
export function totalAbundance({ rows }: PeakGroup, sample: number): number | null {
  let total: number | null = null;
  for (const { corrected } of rows) {
    const value = corrected[sample] ?? null;
    if (value !== null) total = (total ?? 0) + value;
  }
  return total;
}
