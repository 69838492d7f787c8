/** The elements that a tracer can label, in the order that names list them. */
export const ELEMENTS = ['C', 'H', 'N', 'O', 'P', 'S'] as const;
export type Element = (typeof ELEMENTS)[number];

export const ELEMENT_NAMES: Record<Element, string> = {
  C: 'carbon',
  H: 'hydrogen',
  N: 'nitrogen',
  O: 'oxygen',
  P: 'phosphorus',
  S: 'sulfur',
};
const ATOMIC_NUMBERS: Record<Element, number> = { C: 6, H: 1, N: 7, O: 8, P: 15, S: 16 };

export interface HeavyAtoms {
  element: Element;
  massNumber: number;
  count: number;
}

/** The heavy atoms of one peak, in element order, with no count of 0. The unlabelled parent has none. */
export type Isotopologue = readonly HeavyAtoms[];

export const PARENT_LABEL = 'C12 PARENT';

export function isElement(symbol: string): symbol is Element {
  return (ELEMENTS as readonly string[]).includes(symbol);
}

export function isPossibleMass(element: Element, massNumber: number): boolean {
  return massNumber >= ATOMIC_NUMBERS[element] && massNumber <= 3 * ATOMIC_NUMBERS[element];
}

export function isotopologueOf(atoms: readonly HeavyAtoms[]): Isotopologue {
  return atoms
    .filter(({ count }) => count > 0)
    .sort((a, b) => ELEMENTS.indexOf(a.element) - ELEMENTS.indexOf(b.element));
}

/** Reads a peak file's label: `C12 PARENT`, `C13-label-3`, `C13N15-label-2-1`, `D2-label-1`. */
export function parseIsotopeLabel(text: string): Isotopologue | undefined {
  const written = text.normalize('NFKC').toUpperCase();
  if (/^C12[\s_]+PARENT$/.test(written)) return [];
  const [, isotopes = '', countText = ''] = /^((?:[CHNOPS]\d{1,2}|D2?)+)-LABEL((?:-\d{1,4})+)$/.exec(written) ?? [];
  const counts = countText.split('-').slice(1);
  const atoms: HeavyAtoms[] = [];
  for (const [, element = '', mass] of isotopes.replace(/D2?/g, 'H2').matchAll(/([A-Z])(\d+)/g)) {
    if (!isElement(element) || !isPossibleMass(element, Number(mass))) return undefined;
    if (atoms.some((earlier) => earlier.element === element)) return undefined;
    atoms.push({ element, massNumber: Number(mass), count: Number(counts[atoms.length]) });
  }
  return atoms.length > 0 && atoms.length === counts.length ? isotopologueOf(atoms) : undefined;
}

/** One spelling for each meaning, so that labels can be compared as text. */
export function formatIsotopeLabel(isotopologue: Isotopologue): string {
  if (isotopologue.length === 0) return PARENT_LABEL;
  const isotopes = isotopologue.map(({ element, massNumber }) => element + massNumber).join('');
  return `${isotopes}-label-${isotopologue.map(({ count }) => count).join('-')}`;
}
