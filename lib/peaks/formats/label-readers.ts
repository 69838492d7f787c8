import { isotopologueOf, parseIsotopeLabel, type HeavyAtoms, type Isotopologue } from '@/lib/chemistry/isotopes';
import { remembering } from '@/lib/collections';
import { readNumber } from '@/lib/tables/numbers';
import { cellText, type Cell } from '@/lib/tables/table';

/** How one sheet says which isotopologue a row is. */
export interface LabelReader {
  columns: number[];
  /** Completes "… is not". */
  expected: string;
  read(cells: Cell[]): Isotopologue | undefined;
}

export type Isotope = Omit<HeavyAtoms, 'count'>;

export const CARBON_13: Isotope = { element: 'C', massNumber: 13 };
export const NITROGEN_15: Isotope = { element: 'N', massNumber: 15 };
export const DEUTERIUM: Isotope = { element: 'H', massNumber: 2 };

export function writtenLabels(column: number): LabelReader {
  // A file has few distinct labels, and a long table has a million rows.
  const parse = remembering(parseIsotopeLabel);
  return {
    columns: [column],
    expected: 'an isotope label such as C12 PARENT, C13-label-3 or C13N15-label-2-1',
    read: (cells) => parse(cellText(cells[column])),
  };
}

export function countedLabels(counts: { column: number; isotope: Isotope }[]): LabelReader {
  return {
    columns: counts.map(({ column }) => column),
    expected: 'a whole number of heavy atoms',
    read(cells) {
      const atoms: HeavyAtoms[] = [];
      for (const { column, isotope } of counts) {
        const reading = readNumber(cells[column]);
        if (reading.kind !== 'number' || !Number.isInteger(reading.value) || reading.value < 0) return undefined;
        atoms.push({ ...isotope, count: reading.value });
      }
      return isotopologueOf(atoms);
    },
  };
}
