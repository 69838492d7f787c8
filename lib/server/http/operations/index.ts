// Every route of the API, for the OpenAPI document.
import { z } from 'zod';
import * as terms from '@/lib/matching/schemas';
import * as sheet from '@/lib/sample-sheet/schemas';
import { buildReportSchema } from '@/lib/study-doc/build-report';
import { checkReportSchema } from '@/lib/study-doc/check/check-report';
import { inspectionSchema } from '@/lib/study-doc/inputs';
import { suggestSchema } from '../../reconcile/suggest';
import { sheetFormSchema } from '../../sample-sheet/sheet-form';
import { SMETAS_OPERATIONS } from '../../smetas/operations';
import { SMETAS_ROUTES } from '../../smetas/paths';
import { buildFormSchema } from '../../study-doc/build-form';
import { validateFormSchema } from '../../study-doc/validate-form';
import { XLSX_TYPE } from '../route';
import { ACCOUNTS } from './accounts';
import type { Operation } from './operation';
import { SDRF } from './sdrf';
import { STUDIES } from './studies';
import { SUBMISSIONS } from './submissions';

const STUDY_DOC: Record<string, Operation> = {
  'get /api/health': {
    summary: 'Answers 200 once the server and its database are ready',
    reply: z.object({ status: z.literal('ok'), version: z.string() }),
  },
  'get /api/live': {
    summary: 'Answers 200 while the process runs, even if its database is away',
    reply: z.object({ status: z.literal('ok') }),
  },
  'get /api/openapi.json': { summary: 'This document', reply: z.looseObject({ openapi: z.string() }) },
  'post /api/study-doc': {
    summary: 'Builds a pre-filled study.xlsx. With no files, a blank template. Stores nothing',
    form: buildFormSchema,
    reply: buildReportSchema.extend({ workbook: z.base64() }),
    replyType: XLSX_TYPE,
  },
  'post /api/study-doc/preview': {
    summary: 'What a build would hold, without the workbook',
    form: buildFormSchema,
    reply: buildReportSchema,
  },
  'post /api/study-doc/validate': {
    summary:
      'Checks a Study Doc and its peak files, and stores nothing. With Accept: application/x-ndjson, progress comes first',
    form: validateFormSchema,
    reply: checkReportSchema.extend({ workbook: z.base64().optional() }),
  },
  'post /api/study-doc/inspect': {
    summary: 'Reads one file and says what it is',
    form: z.object({ file: z.file() }),
    reply: inspectionSchema,
  },
};

const VOCABULARIES: Record<string, Operation> = {
  'get /api/vocabularies': {
    summary: 'Each header with its size and sources',
    reply: z.object({ vocabularies: z.array(terms.vocabularySchema) }),
  },
  'post /api/vocabularies/{header}/match': {
    summary: 'A decision and candidates for each text',
    json: terms.matchRequestSchema,
    reply: z.object({ results: z.array(terms.matchSchema) }),
  },
  'get /api/vocabularies/{header}/terms': {
    summary: 'Terms by name, or with q those that contain a text, best first',
    query: terms.termQuerySchema,
    reply: terms.termListSchema,
  },
  'post /api/vocabularies/{header}/terms': {
    summary: 'Adds unreviewed terms. A name that exists gives its term',
    json: terms.newTermsSchema,
    reply: z.object({ terms: z.array(terms.termSchema) }),
  },
  'post /api/vocabularies/{header}/train': {
    summary: 'Starts to build the index anew',
    reply: z.object({ started: z.literal(true) }),
  },
  'post /api/vocabularies/{header}/import': {
    summary: 'Imports a file. With Accept: application/x-ndjson, progress comes first',
    query: terms.importQuerySchema,
    bodyType: 'application/octet-stream',
    reply: terms.importReportSchema,
  },
  'get /api/vocabularies/{header}/export': {
    summary: 'The terms in use, a row for each string',
    replyType: 'text/tab-separated-values',
  },
  'get /api/terms/{id}': { summary: 'A term, by its term_id', reply: terms.termDetailSchema },
  'patch /api/terms/{id}': {
    summary: 'Approves, withdraws or renames a term, or edits its synonyms',
    json: terms.termChangeSchema,
    reply: terms.termDetailSchema,
  },
  'post /api/terms/{id}/merge': {
    summary: 'Merges a term into another, and gives that one',
    json: terms.mergeSchema,
    reply: terms.termDetailSchema,
  },
  'post /api/terms/{id}/uses': { summary: 'Counts one use', reply: terms.termDetailSchema },
};

const SAMPLE_SHEETS: Record<string, Operation> = {
  'post /api/sample-sheet/form': { summary: 'A blank form', json: sheet.formRequestSchema, replyType: XLSX_TYPE },
  'post /api/sample-sheet/review': {
    summary: 'Reads a spreadsheet and proposes terms. Stores nothing',
    form: sheetFormSchema,
    reply: sheet.reviewSchema,
  },
  'post /api/sample-sheet': {
    summary: 'Stores a spreadsheet as a study, with its new terms and use counts',
    form: sheetFormSchema,
    reply: sheet.receiptSchema,
  },
  'get /api/authors': {
    summary: 'Everyone who has a sample study',
    reply: z.object({ authors: z.array(z.object({ author_id: z.string() })) }),
  },
  'get /api/sample-studies': {
    summary: 'Sample studies, oldest first',
    query: sheet.studyQuerySchema,
    reply: z.object({ studies: z.array(sheet.studySummarySchema) }),
  },
  'post /api/sample-studies': {
    summary: 'Stores values that are standard already',
    json: sheet.studyRequestSchema,
    reply: sheet.receiptSchema,
  },
  'get /api/sample-studies/{id}': {
    summary: 'A study, with each value as written and as a term',
    reply: sheet.sampleStudySchema,
  },
  'get /api/sample-studies/{id}/workbook': { summary: 'The standardised workbook', replyType: XLSX_TYPE },
};

const anyObject = z.looseObject({});
const RECONCILIATION: Record<string, Operation> = {
  'get /api/reconcile': {
    summary: 'Reconciliation API 0.2: the manifest, or the answer to queries or extend',
    query: z.object({ queries: z.string().optional(), extend: z.string().optional() }),
    reply: anyObject,
  },
  'post /api/reconcile': {
    summary: 'The same, with queries or extend in the body',
    bodyType: 'application/x-www-form-urlencoded',
    reply: anyObject,
  },
  'get /api/reconcile/suggest/{kind}': {
    summary: 'Suggests an entity, type or property',
    query: suggestSchema,
    reply: anyObject,
  },
  'get /api/reconcile/properties': { summary: 'The properties that extend can give', reply: anyObject },
  'get /api/reconcile/preview': {
    summary: 'A small page about a term',
    query: z.object({ id: z.string() }),
    replyType: 'text/html',
  },
};

const SMETAS: Record<string, Operation> = {
  'post /api/smetas/{name}': {
    summary: `SMetaS's routes, which are also at the root: ${SMETAS_ROUTES.join(', ')}`,
    json: anyObject,
    reply: z.unknown(),
  },
  ...Object.fromEntries(
    Object.entries(SMETAS_OPERATIONS).map(([name, { summary, body }]) => [
      `post /${name}/`,
      { summary: `SMetaS. ${summary}`, json: body, reply: z.unknown() },
    ]),
  ),
};

export const OPERATIONS = {
  ...STUDY_DOC,
  ...VOCABULARIES,
  ...SAMPLE_SHEETS,
  ...RECONCILIATION,
  ...SMETAS,
  ...SDRF,
  ...SUBMISSIONS,
  ...STUDIES,
  ...ACCOUNTS,
};
