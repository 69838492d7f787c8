import { z } from 'zod';
import { findingSchema } from '@/lib/sheets/schemas';
import { buildReportSchema } from '@/lib/study-doc/build-report';
import { checkReportSchema } from '@/lib/study-doc/check/check-report';
import { inspectionSchema } from '@/lib/study-doc/inputs';
import { buildFormSchema } from '../study-doc/build-form';
import { validateFormSchema } from '../study-doc/validate-form';
import { XLSX_TYPE } from './route';

const errorSchema = z.object({ code: z.string(), message: z.string(), findings: z.array(findingSchema).optional() });

interface Operation {
  summary: string;
  form?: z.ZodType;
  reply: z.ZodType;
  /** The reply is a workbook, unless the request accepts only JSON. */
  workbook?: boolean;
}

const OPERATIONS: Record<string, Operation> = {
  'get /api/health': {
    summary: 'Answers 200 once the server and its database are ready',
    reply: z.object({ status: z.literal('ok'), version: z.string() }),
  },
  'get /api/openapi.json': { summary: 'This document', reply: z.looseObject({ openapi: z.string() }) },
  'post /api/study-doc': {
    summary: 'Builds a pre-filled study.xlsx. With no files, a blank template. Stores nothing',
    form: buildFormSchema,
    reply: buildReportSchema.extend({ workbook: z.base64() }),
    workbook: true,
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

const content = (type: string, schema: z.ZodType) => ({ [type]: { schema: z.toJSONSchema(schema, { io: 'input' }) } });

export function openApiDocument(version: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [key, { summary, form, reply, workbook }] of Object.entries(OPERATIONS)) {
    const [method = '', path = ''] = key.split(' ');
    (paths[path] ??= {})[method] = {
      summary,
      requestBody: form && { content: content('multipart/form-data', form) },
      responses: {
        200: {
          description: 'Done',
          content: { ...(workbook && content(XLSX_TYPE, z.file())), ...content('application/json', reply) },
        },
        default: { description: 'Refused or failed', content: content('application/json', errorSchema) },
      },
    };
  }
  return { openapi: '3.1.0', info: { title: 'StudyDock', version }, paths };
}
