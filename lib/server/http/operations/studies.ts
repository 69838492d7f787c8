import { z } from 'zod';
import * as shapes from '@/lib/studies/schemas';
import * as catalog from '@/lib/study-doc/catalog/schemas';
import { DOWNLOAD_NAMES } from '../../studies/downloads';
import type { Operation } from './operation';

const FILE = 'application/octet-stream';
const named = z.object({ name: z.string() });

export const STUDIES: Record<string, Operation> = {
  'get /api/studies': {
    summary: 'Loaded studies, newest first',
    query: shapes.studyQuerySchema,
    reply: shapes.studyListSchema,
  },
  'get /api/studies/filters': { summary: 'The values that each filter can find', reply: shapes.filtersSchema },
  'get /api/studies/{id}': {
    summary: "A tracing study's animals, samples, files and peak groups",
    reply: shapes.studySchema,
  },
  'get /api/studies/{id}/isotopologues': {
    summary: "One peak group's fractions in each sample",
    query: shapes.groupQuerySchema,
    reply: shapes.isotopologuesSchema,
  },
  'get /api/studies/{id}/enrichment': {
    summary: 'Enrichment of one peak group by sample, or of all by tissue',
    query: shapes.enrichmentQuerySchema,
    reply: shapes.enrichmentSchema,
  },
  'get /api/studies/{id}/fcirc': { summary: 'The FCirc rates of each serum sample', reply: shapes.fcircSchema },
  'get /api/studies/{id}/downloads/{name}': { summary: `One of ${DOWNLOAD_NAMES.join(', ')}`, replyType: FILE },
  'get /api/studies/{id}/files/{sha1}': { summary: 'A peak file as it was submitted', replyType: FILE },
  'get /api/catalog/{kind}': {
    summary: 'Searches compounds, tissues, treatments or protocols',
    query: catalog.catalogQuerySchema,
    reply: catalog.catalogPageSchema,
  },
  'patch /api/catalog/{kind}': { summary: 'Edits a record', json: catalog.catalogEditSchema, reply: named },
  'post /api/catalog/{kind}/merge': {
    summary: 'Merges a record into another',
    json: catalog.catalogMergeSchema,
    reply: named,
  },
};
