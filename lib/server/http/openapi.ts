import { z } from 'zod';
import { findingSchema } from '@/lib/sheets/schemas';
import { ruleFor } from '../policy';
import { rewriteSmetasPath } from '../smetas/paths';
import { OPERATIONS } from './operations';
import type { Operation } from './operations/operation';

const errorSchema = z.object({ code: z.string(), message: z.string(), findings: z.array(findingSchema).optional() });

const jsonSchema = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input' });
const content = (type: string | undefined, schema: z.ZodType | undefined) =>
  type && schema ? { [type]: { schema: jsonSchema(schema) } } : {};

function parametersOf(path: string, query: Operation['query']): object[] {
  const { properties = {}, required = [] } = jsonSchema(query ?? z.object({}));
  return [
    ...Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
  ];
}

export function openApiDocument(version: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [key, { summary, query, form, json, bodyType, reply, replyType }] of Object.entries(OPERATIONS)) {
    const [method = '', path = ''] = key.split(' ');
    const body = {
      ...content('multipart/form-data', form),
      ...content('application/json', json),
      ...content(bodyType, z.file()),
    };
    const access = ruleFor(method, rewriteSmetasPath(path))?.access;
    (paths[path] ??= {})[method] = {
      summary,
      'x-access': access,
      security: access === 'anyone' ? [] : undefined,
      parameters: parametersOf(path, query),
      requestBody: Object.keys(body).length > 0 ? { content: body } : undefined,
      responses: {
        200: {
          description: 'Done',
          content: { ...content(replyType, z.file()), ...content('application/json', reply) },
        },
        default: { description: 'Refused or failed', content: content('application/json', errorSchema) },
      },
    };
  }
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' }, basic: { type: 'http', scheme: 'basic' } };
  return {
    openapi: '3.1.0',
    info: { title: 'StudyDock', version },
    // Personal mode needs none.
    security: [{}, { bearer: [] }, { basic: [] }],
    components: { securitySchemes },
    paths,
  };
}
