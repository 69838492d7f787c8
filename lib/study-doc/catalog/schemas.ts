// The shapes of the catalog in the API.
import { z } from 'zod';
import { storable } from '@/lib/matching/schemas';

const name = storable(256).trim().min(1);

export const catalogQuerySchema = z.object({
  q: storable(200).optional().describe('Part of a name, synonym, formula, id or description'),
  offset: z.coerce.number().int().min(0).max(10_000_000).default(0),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

const recordSchema = z.object({
  name: z.string(),
  fields: z.record(z.string(), z.string()),
  aliases: z.array(z.string()).describe('Names that were merged into it'),
  isStarter: z.boolean().describe("It is StudyDock's own, and no study uses it yet"),
  uses: z.int().describe('Its peak groups, samples, animals or sequences'),
});
export type CatalogRecord = z.infer<typeof recordSchema>;

export const catalogPageSchema = z.object({ records: z.array(recordSchema), total: z.int() });
export type CatalogPage = z.infer<typeof catalogPageSchema>;

export const catalogEditSchema = z.strictObject({ name, fields: z.record(z.string(), storable(32_767).trim()) });
export const catalogMergeSchema = z.strictObject({ name, into: name });
