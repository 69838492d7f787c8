// The shapes of loaded studies in the API.
import { z } from 'zod';
import { storable } from '@/lib/matching/schemas';
import { pageSchema } from '@/lib/submissions/schemas';

const text = storable(600).trim().optional();
const names = z.array(z.string());

export const FILTERS = ['tissue', 'compound', 'tracer', 'researcher', 'term'] as const;
export type Filter = (typeof FILTERS)[number];

export const studyQuerySchema = pageSchema.extend({
  q: text.describe("Part of a study's name or description"),
  tissue: text,
  compound: text.describe('Its name or a synonym'),
  tracer: text.describe("Its name, or its compound's"),
  researcher: text,
  term: text.describe('The name or id of a vocabulary term; or a treatment, genotype, diet or sex'),
});
export type StudyQuery = z.infer<typeof studyQuerySchema>;

export const studyListSchema = z.object({
  total: z.int(),
  studies: z.array(
    z.object({
      kind: z.enum(['tracing', 'samples']),
      id: z.string(),
      name: z.string(),
      description: z.string().optional(),
      loaded: z.iso.datetime(),
      samples: z.int(),
      researchers: names,
      tissues: names,
      tracers: names,
    }),
  ),
});
export type StudyList = z.infer<typeof studyListSchema>;

export const filtersSchema = z.record(z.enum(FILTERS), names);
export type FilterValues = z.infer<typeof filtersSchema>;

const animalSchema = z.object({
  name: z.string(),
  age: z.number().optional(),
  sex: z.string().optional(),
  genotype: z.string().optional(),
  weight: z.number().optional(),
  infusate: z.string().optional(),
  infusionRate: z.number().optional(),
  diet: z.string().optional(),
  feedingStatus: z.string().optional(),
  treatment: z.string().optional(),
});

const sampleSchema = z.object({
  name: z.string(),
  animal: z.string().optional(),
  tissue: z.string().optional(),
  time: z.number().optional(),
  date: z.string().optional(),
  researcher: z.string().optional(),
});

export const studySchema = z.object({
  id: z.int(),
  name: z.string(),
  description: z.string().optional(),
  loaded: z.iso.datetime(),
  animals: z.array(animalSchema),
  samples: z.array(sampleSchema),
  files: z.array(z.object({ path: z.string(), sha1: z.string(), format: z.string(), samples: z.int() })),
  peakGroups: z.array(z.object({ name: z.string(), isTracer: z.boolean() })),
});
export type StudyView = z.infer<typeof studySchema>;

export const groupQuerySchema = z.object({ group: storable(600).describe("A peak group's name") });

const subject = { sample: z.string(), animal: z.string(), tissue: z.string(), treatment: z.string().optional() };
const derived = z.object({
  value: z.number().optional(),
  reason: z.string().optional().describe('Why there is no value'),
});

export const isotopologuesSchema = z.object({
  values: z.array(z.object({ ...subject, label: z.string(), shift: z.int(), fraction: z.number().optional() })),
});
export type Isotopologues = z.infer<typeof isotopologuesSchema>;

export const enrichmentSchema = z.object({
  values: z
    .array(z.object({ ...subject, element: z.string(), enrichment: derived, normalized: derived }))
    .describe('For each sample, of the peak group that was asked for'),
  means: z
    .array(z.object({ group: z.string(), tissue: z.string(), element: z.string(), mean: z.number(), samples: z.int() }))
    .describe('Without a peak group: the mean enrichment of each in each tissue'),
});
export type Enrichment = z.infer<typeof enrichmentSchema>;

export const fcircSchema = z.object({
  values: z.array(
    z.object({
      ...subject,
      genotype: z.string(),
      tracer: z.string(),
      element: z.string(),
      isLast: z.boolean(),
      rates: z.record(z.string(), derived),
    }),
  ),
  withoutSerum: names.describe('Infused animals that have no serum sample'),
});
export type FcircResults = z.infer<typeof fcircSchema>;

export const enrichmentQuerySchema = groupQuerySchema.partial().extend({
  like: text.describe(
    'For the means: only animals with the genotype, treatment, diet, feeding status and infusate of this one',
  ),
});
