import { compareText } from '@/lib/tables/text';
import { isElement, type HeavyAtoms } from './isotopes';

export interface TracerLabel extends HeavyAtoms {
  positions: number[];
}

export interface Tracer {
  compound: string;
  labels: TracerLabel[];
}

const LABEL = /(?:(\d{1,9}(?:,\d{1,9})*)-)?(\d{1,9})([A-Z])(\d{1,9})(?:,(?!$)|$)/y;

/** `valine-[13C5,15N1]`: labels by element, mass number and count; positions ascending. */
export function tracerName({ compound, labels }: Tracer): string {
  const written = labels
    .toSorted((a, b) => compareText(a.element, b.element) || a.massNumber - b.massNumber || a.count - b.count)
    .map(({ positions, massNumber, element, count }) => {
      const where = positions.length > 0 ? `${positions.toSorted((a, b) => a - b).join(',')}-` : '';
      return `${where}${massNumber}${element}${count}`;
    });
  return `${compound}-[${written.join(',')}]`;
}

export function parseTracerName(name: string): Tracer | undefined {
  const opening = name.lastIndexOf('-[');
  if (opening < 1 || !name.endsWith(']')) return undefined;
  const written = name.slice(opening + 2, -1).replace(/\s/g, '');
  const labels: TracerLabel[] = [];
  LABEL.lastIndex = 0;
  do {
    const [, positions, mass, element = '', count] = LABEL.exec(written) ?? [];
    if (!isElement(element) || Number(count) < 1) return undefined;
    labels.push({
      element,
      massNumber: Number(mass),
      count: Number(count),
      positions: parsePositions(positions) ?? [],
    });
  } while (LABEL.lastIndex < written.length);
  return { compound: name.slice(0, opening).trim(), labels };
}

/** `1, 2` as numbers; undefined if it is anything else. */
export function parsePositions(text = ''): number[] | undefined {
  if (text === '') return [];
  return /^[1-9]\d{0,8}( ?, ?[1-9]\d{0,8})*$/.test(text) ? text.split(',').map(Number) : undefined;
}
