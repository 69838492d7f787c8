import { z } from 'zod';
import { storable } from '@/lib/matching/schemas';
import { LABELLINGS, type Labelling } from './channels';

const count = z.int().min(1).max(500).optional();

/** What a new SDRF is laid out from. */
export const sdrfStartSchema = z.strictObject({
  templateNames: z.array(storable(100)).max(20).optional().describe('Default: ms-proteomics, or what the paper calls for'),
  fileNames: z.array(storable(1024)).max(20_000).default([]).describe('Of the raw files, which are not sent'),
  label: z.enum(Object.keys(LABELLINGS) as Labelling[]).optional(),
  fractions: count.describe('How many each sample has, if the names do not say'),
  replicates: count.describe('How often each was measured, if the names do not say'),
});
export type SdrfStart = z.infer<typeof sdrfStartSchema>;

export const templateListSchema = z.object({
  templates: z.array(z.object({ name: z.string(), version: z.string(), layer: z.string(), description: z.string() })),
});
export type TemplateList = z.infer<typeof templateListSchema>;
