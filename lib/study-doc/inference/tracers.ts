import { parseFormula } from '@/lib/chemistry/formula';
import { formatIsotopeLabel, type HeavyAtoms, type Isotopologue } from '@/lib/chemistry/isotopes';
import { groupBy, median, sum } from '@/lib/collections';
import type { GroupSummary } from '@/lib/peaks/summary';

/** An animal cannot make these, so if one is uniformly labelled, it was infused. */
const ESSENTIAL =
  'histidine isoleucine leucine lysine methionine phenylalanine threonine tryptophan valine C18:2'.split(' ');
/** Starter names of what else is commonly infused. Other labelled compounds are more likely to be products. */
const ALSO_INFUSED = (
  'glucose fructose galactose mannose lactate pyruvate glycerol acetate propionate butyrate formate citrate succinate ' +
  '3-hydroxybutyrate acetoacetate alanine arginine asparagine aspartate cysteine cystine glutamate glutamine glycine ' +
  'proline serine tyrosine citrulline ornithine taurine urea creatine choline nicotinamide uridine inosine ' +
  'hypoxanthine C8:0 C16:0 C18:0 C18:1'
).split(' ');

const LEAST = { tracer: 0.05, essential: 0.02, partial: 0.15, purity: 0.8, element: 0.02, heavierShare: 0.25 };

/** One peak group of one compound, in one sample. */
export interface Measurement {
  compound: string;
  /** The compound's name in the starter catalog. */
  commonName?: string;
  /** Whether a stored tracer has this compound. */
  wasInfusedBefore: boolean;
  formula?: string;
  group: GroupSummary;
  sample: number;
  isSerum: boolean;
}

export interface LikelyTracer {
  compound: string;
  label: Isotopologue;
  /** The share of the compound that has this label, in the median sample. */
  fraction: number;
}

interface Candidate extends LikelyTracer {
  isUniform: boolean;
  isEssential: boolean;
  purity: number;
}

/** The tracers that one animal was probably given: a tracer arrives with every atom heavy, and its products seldom do. */
export function likelyTracers(measurements: readonly Measurement[]): LikelyTracer[] {
  const plausible = measurements.filter(
    ({ commonName = '', wasInfusedBefore, group, sample }) =>
      (group.totals[sample] ?? 0) > 0 &&
      (wasInfusedBefore || ESSENTIAL.includes(commonName) || ALSO_INFUSED.includes(commonName)),
  );
  const candidates = [...groupBy(plausible, ({ compound }) => compound).values()]
    .flatMap((own) => toCandidate(own) ?? [])
    .sort((a, b) => b.fraction - a.fraction);

  const uniform = candidates.filter(({ isUniform }) => isUniform);
  const essential = uniform.filter(({ isEssential, fraction }) => isEssential && fraction >= LEAST.essential);
  const [strongest] = uniform.filter(({ fraction }) => fraction >= LEAST.tracer);
  if (strongest) return [...new Set([strongest, ...essential])];
  return candidates.filter(({ fraction, purity }) => fraction >= LEAST.partial && purity >= LEAST.purity).slice(0, 1);
}

function toCandidate(all: [Measurement, ...Measurement[]]): Candidate | undefined {
  const [{ compound, commonName = '', formula }] = all;
  // Tissues dilute a tracer, so serum is the better witness.
  const witnesses = all.some(({ isSerum }) => isSerum) ? all.filter(({ isSerum }) => isSerum) : all;
  const labels = medianFractions(witnesses);
  const strongest = Math.max(...labels.map(({ fraction }) => fraction));
  // Transamination strips the 15N from much of a 13C,15N tracer, so the heaviest strong form is the one infused.
  const weight = ({ label }: { label: Isotopologue }) => sum(label.map(({ count }) => count));
  const [best] = labels
    .filter(({ fraction }) => fraction > 0 && fraction >= strongest * LEAST.heavierShare)
    .sort((a, b) => weight(b) - weight(a));
  const atoms = parseFormula(formula ?? '');
  if (!best || !atoms) return undefined;

  const isFull = ({ element, count }: HeavyAtoms) => atoms.get(element) === count;
  const carbon = best.label.find(({ element }) => element === 'C');
  // A lone 15N is passed from one amino acid to the next, so it marks no compound as its source.
  const isUniform = carbon ? isFull(carbon) : best.label.every(isFull) && weight(best) > 1;
  const purity = weight(best) > 1 ? best.fraction / sum(labels.map(({ fraction }) => fraction)) : 0;
  return { compound, ...best, isUniform, isEssential: ESSENTIAL.includes(commonName), purity };
}

function medianFractions(
  measurements: readonly Pick<Measurement, 'group' | 'sample'>[],
): { label: Isotopologue; fraction: number }[] {
  const seen = measurements.flatMap(({ group, sample }) =>
    group.labelled.map(({ label, fractions }) => ({ label, fraction: fractions[sample] ?? 0 })),
  );
  return Array.from(groupBy(seen, ({ label }) => formatIsotopeLabel(label)).values(), (same) => {
    const absent = Array<number>(Math.max(0, measurements.length - same.length)).fill(0);
    return { label: same[0].label, fraction: median([...absent, ...same.map(({ fraction }) => fraction)]) };
  });
}

/** The heavy isotopes that the data show beyond noise. */
export function labelledIsotopes(groups: readonly GroupSummary[]): Omit<HeavyAtoms, 'count'>[] {
  const clear = groups.flatMap(({ labelled, totals }) =>
    labelled.filter(
      ({ fractions }) =>
        fractions.filter((fraction) => fraction >= LEAST.element).length * 4 >= totals.filter(Boolean).length,
    ),
  );
  const isotopes = groupBy(
    clear.flatMap(({ label }) => label),
    ({ element, massNumber }) => element + massNumber,
  );
  return Array.from(isotopes.values(), ([{ element, massNumber }]) => ({ element, massNumber }));
}
