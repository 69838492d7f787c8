import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { serverContext, type ServerContext } from '../context';
import { AppError, isAppError } from '../errors';

type Handler = (request: Request, context: ServerContext) => Promise<Response> | Response;

/** Gives a handler its context, and turns any failure into the one JSON shape: `code`, `message`, and maybe `findings`. */
export function route(handler: Handler): (request: Request) => Promise<Response> {
  return async (request) => {
    const context = serverContext();
    try {
      return await handler(request, context);
    } catch (error) {
      if (isAppError(error))
        return Response.json(
          { code: error.code, message: error.message, findings: error.findings },
          { status: error.status },
        );
      const id = randomUUID().slice(0, 8);
      context.log.error({ err: error, id, url: request.url }, 'request failed');
      return Response.json(
        {
          code: 'internal',
          message: `StudyDock failed, through no fault of yours. Its log has the details under ${id}.`,
        },
        { status: 500 },
      );
    }
  };
}

/** Checks a value from a request. The refusal names the field. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, value: unknown, name: string): z.infer<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 5)
    .map(({ path, message }) => `${[name, ...path].filter((part) => part !== '').join('.') || 'body'}: ${message}`);
  throw new AppError('bad-request', faults.join('; '));
}

export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new AppError('bad-request', `${name} is not valid JSON.`);
  }
}

export function wantsJson(request: Request): boolean {
  return request.headers.get('Accept')?.startsWith('application/json') ?? false;
}

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** `name` must be a constant: users' text does not belong in a header. */
export function workbookReply(bytes: Uint8Array, name: string, headers: Record<string, string> = {}): Response {
  return new Response(bytes as BodyInit, {
    headers: { 'Content-Type': XLSX_TYPE, 'Content-Disposition': `attachment; filename="${name}"`, ...headers },
  });
}
