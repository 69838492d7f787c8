import type { Field } from '../term';
import { FEATURES, type Features } from './features';

/** Fitted by scripts/fit-matcher.ts. */
export interface Model {
  /** A weight for each feature, and `none`: the score that "no term fits" has. A field's are added to those of `all`. */
  ranking: Record<string, Record<string, number>>;
  /** Logistic weights for whether the best term is the right one. */
  confidence: Record<string, number>;
  /** The least confidence for each decision. */
  thresholds: { accept: number; review: number };
}

export function weightsFor({ ranking }: Model, field: Field): { weights: number[]; none: number } {
  const weightOf = (name: string) => (ranking.all?.[name] ?? 0) + (ranking[field]?.[name] ?? 0);
  return { weights: FEATURES.map(weightOf), none: weightOf('none') };
}

export function scoreOf(features: Features, weights: number[]): number {
  let score = 0;
  for (let at = 0; at < FEATURES.length; at++)
    score += (weights[at] as number) * features[FEATURES[at] as keyof Features];
  return score;
}

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** What the confidence rests on: how far the best term leads the others and "no term fits", and how it matched. */
export function evidenceOf(best: Features, scores: number[], none: number, field: Field): Record<string, number> {
  const [first = 0, ...rest] = scores;
  const lead = (others: number[]) =>
    Math.max(-4, Math.min(8, -Math.log(others.reduce((total, score) => total + Math.exp(score - first), 1e-9)))) / 4;
  return {
    ...best,
    bias: 1,
    leadOverAll: lead([...rest, none]),
    leadOverTerms: lead(rest),
    leadOverNone: lead([none]),
    [`in ${field}`]: 1,
  };
}

export function confidenceOf(evidence: Record<string, number>, { confidence }: Pick<Model, 'confidence'>): number {
  return sigmoid(Object.entries(evidence).reduce((total, [name, value]) => total + value * (confidence[name] ?? 0), 0));
}
