import { z } from 'zod';
import { ELEMENTS } from '@/lib/chemistry/isotopes';
import { PEAK_FORMATS, totalAbundance, valueFor, type PeakFile, type PeakGroup } from './peak-file';

/** Isotopologues that never reach this share of their group say nothing about the tracer. */
const LEAST_FRACTION = 0.01;

const heavyAtoms = z.object({ element: z.enum(ELEMENTS), massNumber: z.int().positive(), count: z.int().positive() });

const groupSummary = z.object({
  name: z.string().min(1),
  formula: z.string().optional(),
  retentionTime: z.number().optional(),
  totals: z.array(z.number().nullable()).describe('Total abundance in each sample; null if it was not measured'),
  labelled: z.array(z.object({ label: z.array(heavyAtoms).min(1), fractions: z.array(z.number()) })),
});

export const peakSummarySchema = z
  .object({
    format: z.enum(PEAK_FORMATS),
    sampleHeaders: z.array(z.string().min(1)),
    groups: z.array(groupSummary),
  })
  .describe('All that pre-filling needs to know of one peak file');

export type PeakSummary = z.infer<typeof peakSummarySchema>;
export type GroupSummary = z.infer<typeof groupSummary>;

/** A file is parsed once. The page then sends its summary with each correction, and the server keeps nothing. */
export function summarise({ format, sampleHeaders, groups }: PeakFile): PeakSummary {
  return { format, sampleHeaders, groups: groups.map((group) => summariseGroup(group, sampleHeaders)) };
}

function summariseGroup(group: PeakGroup, sampleHeaders: string[]): GroupSummary {
  const totals = sampleHeaders.map((_, sample) => totalAbundance(group, sample));
  const labelled = group.rows
    .filter(({ label }) => label.length > 0)
    .map(({ label, corrected }) => ({
      label: [...label],
      fractions: totals.map((total, sample) =>
        total ? Math.round((1000 * (corrected[sample] ?? 0)) / total) / 1000 : 0,
      ),
    }))
    .filter(({ fractions }) => fractions.some((fraction) => fraction >= LEAST_FRACTION));
  const retentionTime = valueFor(group.rows[0]?.medRt ?? null, 0) ?? undefined;
  const rounded = totals.map((total) => (total !== null && total >= 100 ? Math.round(total) : total));
  return { name: group.name, formula: group.formula, retentionTime, totals: rounded, labelled };
}
