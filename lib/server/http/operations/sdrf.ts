import { z } from 'zod';
import { exportQuerySchema, sdrfReportSchema, templateListSchema } from '@/lib/sdrf/schemas';
import { findingSchema } from '@/lib/sheets/schemas';
import { sdrfFormSchema } from '../../sdrf/validate-form';
import { TSV_TYPE } from '../route';
import type { Operation } from './operation';

export const SDRF: Record<string, Operation> = {
  'get /api/sdrf/templates': { summary: 'The templates that an SDRF can follow', reply: templateListSchema },
  'post /api/sdrf/validate': {
    summary: 'Checks an SDRF, and stores nothing',
    form: sdrfFormSchema,
    reply: sdrfReportSchema,
  },
  'get /api/sdrf/export': {
    summary: 'A stored study as SDRF. The JSON says what has no column, and what is still missing',
    query: exportQuerySchema,
    reply: z.object({ findings: z.array(findingSchema) }),
    replyType: TSV_TYPE,
  },
};
