// The shapes of SDRF requests in the API.
import { z } from 'zod';
import { storable } from '@/lib/matching/schemas';
import { distinct } from '@/lib/collections';
import { findingSchema } from '@/lib/sheets/schemas';
import { LABELLINGS, type Labelling } from './channels';
import type { Template } from './templates/template';
import { findTemplate } from './templates/versions';

const study = storable(600).min(1).describe("A loaded study's name, or a sample study's id");
const count = z.int().min(1).max(500).optional();

/** What a new SDRF is laid out from. */
export const sdrfStartSchema = z.strictObject({
  templateNames: z
    .array(storable(100))
    .max(20)
    .optional()
    .describe('Default: ms-proteomics, or what the paper calls for'),
  fileNames: z.array(storable(1024)).max(20_000).default([]).describe('Of the raw files, which are not sent'),
  study: study.optional(),
  label: z.enum(Object.keys(LABELLINGS) as Labelling[]).optional(),
  fractions: count.describe('How many each sample has, if the names do not say'),
  replicates: count.describe('How often each was measured, if the names do not say'),
});

export const templateListSchema = z.object({
  templates: z.array(z.object({ name: z.string(), version: z.string(), layer: z.string(), description: z.string() })),
});
export type TemplateList = z.infer<typeof templateListSchema>;

/** The latest version of each template that a file can declare. */
export function offeredTemplates(templates: readonly Template[]): TemplateList {
  const latest = distinct(templates.map(({ name }) => name)).flatMap((name) => findTemplate(templates, name) ?? []);
  return {
    templates: latest.flatMap(({ name, version, layer, description }) =>
      layer ? { name, version, layer, description } : [],
    ),
  };
}

export const exportQuerySchema = z.object({ study });

export const sdrfReportSchema = z.object({
  templates: z.array(z.string()),
  rows: z.int(),
  findings: z.array(findingSchema),
});
export type SdrfCheck = z.infer<typeof sdrfReportSchema>;
