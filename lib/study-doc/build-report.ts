import { z } from 'zod';
import { PEAK_FORMATS } from '@/lib/peaks/peak-file';
import { findingSchema } from '@/lib/sheets/schemas';
import { previewSchema } from './prefill/preview';

const fileSchema = z.object({
  path: z.string(),
  status: z.enum(['used', 'ignored', 'failed']),
  format: z.enum(PEAK_FORMATS).optional(),
  samples: z.int().optional(),
  peakGroups: z.int().optional(),
  findings: z.array(findingSchema).describe('Those that came from reading it'),
});

const proposalSchema = z.object({
  sheet: z.string(),
  row: z.int(),
  column: z.string(),
  value: z.union([z.string(), z.number()]),
  reason: z.string(),
});

/** What a build found and proposed: the command's `--json`, and the route's JSON reply. */
export const buildReportSchema = previewSchema.extend({
  files: z.array(fileSchema).describe('In the order given'),
  suggestedPrefix: z.string().optional().describe('Present if a stored study has some of the names'),
  proposals: z.array(proposalSchema),
  findings: z.array(findingSchema),
});

export type BuildReport = z.infer<typeof buildReportSchema>;
