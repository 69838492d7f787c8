import { compareText } from '@/lib/tables/text';
import { parseTracerName, tracerName, type Tracer } from './tracer-names';

export interface Dose {
  tracer: Tracer;
  /** In mM. */
  concentration: number;
}

export interface Infusate {
  groupName?: string;
  doses: Dose[];
}

/** `BCAAs {leucine-[13C6][24];valine-[13C5][20]}`. There are braces only if there is a group name. */
export function infusateName({ groupName, doses }: Infusate): string {
  return mixtureName(
    groupName,
    doses.map(({ tracer, concentration }) => [tracerName(tracer), concentration]),
  );
}

/** An infusate's name from its tracers' names as they were written. */
export function mixtureName(
  groupName: string | undefined,
  doses: [tracer: string, concentration: number][],
  format = threeFigures,
): string {
  const mixture = doses
    .map(([tracer, concentration]) => `${tracer}[${format(concentration)}]`)
    .sort(compareText)
    .join(';');
  return groupName ? `${groupName} {${mixture}}` : mixture;
}

/** Reads an infusate's name, in which older documents leave the concentrations out. */
export function parseMixture(
  name: string,
): { groupName?: string; doses: { tracer: Tracer; concentration?: number }[] } | undefined {
  const [, groupName = '', mixture = name] = /^([^{}]*)\{([^{}]*)\}$/.exec(name) ?? [];
  const doses = [];
  for (const part of mixture.split(';').map((text) => text.trim())) {
    const [, written = part, amount] = /^(.*\]) *\[ *(\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+) *\]$/i.exec(part) ?? [];
    const tracer = parseTracerName(written);
    if (!tracer) return undefined;
    doses.push({ tracer, concentration: amount === undefined ? undefined : Number(amount) });
  }
  return { groupName: groupName.trim() || undefined, doses };
}

export function parseInfusateName(name: string): Infusate | undefined {
  const mixture = parseMixture(name);
  return mixture?.doses.every(({ concentration }) => Number.isFinite(concentration))
    ? (mixture as Infusate)
    : undefined;
}

/** C's `%.3g`, which TraceBase's names use. Unlike `toPrecision`, it sends an exact tie to the even digit. */
export function threeFigures(value: number): string {
  if (value === 0) return '0';
  const [mantissa = '', exponent] = value.toExponential(60).split('e');
  const tiesDown = /^\d\.\d[02468]50*$/.test(mantissa);
  const rounded = Number(tiesDown ? `${mantissa.slice(0, 4)}e${exponent}` : value.toExponential(2));
  if (rounded >= 0.0001 && rounded < 1000) return String(rounded);
  return rounded.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
}
