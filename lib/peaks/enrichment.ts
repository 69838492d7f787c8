import type { Element, Isotopologue } from '@/lib/chemistry/isotopes';
import { sum } from '@/lib/collections';

/** A derived value, or why there is none. It is never 0 or NaN for want of data. */
export type Derived = { value: number; reason?: undefined } | { value?: undefined; reason: string };

export interface PeakValue {
  label: Isotopologue;
  corrected: number;
}

export function heavyCount(label: Isotopologue, element: Element): number {
  return label.find((atoms) => atoms.element === element)?.count ?? 0;
}

export function totalOf(values: readonly PeakValue[]): number {
  return sum(values.map(({ corrected }) => corrected));
}

export const NO_SIGNAL = 'the peak group has no signal';

/** The mean number of heavy atoms of an element in a molecule; undefined with no signal. */
export function meanHeavyAtoms(values: readonly PeakValue[], element: Element): number | undefined {
  const total = totalOf(values);
  return total > 0
    ? sum(values.map(({ label, corrected }) => corrected * heavyCount(label, element))) / total
    : undefined;
}

/** The share of the element's atoms that are heavy. */
export function enrichmentFraction(values: readonly PeakValue[], element: Element, atoms: number): Derived {
  const mean = meanHeavyAtoms(values, element);
  if (mean === undefined) return { reason: NO_SIGNAL };
  return atoms > 0 ? { value: mean / atoms } : { reason: `the formula has no ${element}` };
}
