import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { z } from 'zod';
import type { Finding } from '@/lib/sheets/finding';
import { serverContext, type ActingContext } from '../context';
import { AppError, isAppError } from '../errors';
import { callerOf } from './caller';

type Handler<Name extends string> = (
  request: Request,
  context: ActingContext,
  path: Record<Name, string>,
) => Promise<Response> | Response;

interface Failure {
  status: number;
  body: { code: string; message: string; findings?: Finding[] };
}

/** Any failure in the one JSON shape. A fault of ours is logged, and the reply says how to find it there. */
function describeFailure(error: unknown, request: Request): Failure {
  if (isAppError(error))
    return { status: error.status, body: { code: error.code, message: error.message, findings: error.findings } };
  const id = randomUUID().slice(0, 8);
  serverContext().log.error({ err: error, id, url: request.url }, 'request failed');
  return {
    status: 500,
    body: {
      code: 'internal',
      message: `StudyDock failed, through no fault of yours. Its log has the details under ${id}.`,
    },
  };
}

/** Gives a handler its context and the named parts of its path, and answers for it if it fails. */
export function route<Name extends string = never>(
  handler: Handler<Name>,
): (request: Request, segment: { params: Promise<Record<Name, string>> }) => Promise<Response> {
  return async (request, { params }) => {
    try {
      // A route with no named part has none.
      const path = ((await params) as Record<Name, string> | undefined) ?? ({} as Record<Name, string>);
      if (Object.values<string>(path).some((part) => part.includes('\0')))
        throw new AppError('not-found', 'There is no such thing.');
      return await handler(request, { ...serverContext(), ...callerOf(request.headers) } as ActingContext, path);
    } catch (error) {
      const { status, body } = describeFailure(error, request);
      return Response.json(body, { status });
    }
  };
}

const LINES_TYPE = 'application/x-ndjson';

/** The result as JSON or, to a client that asks for lines, a line for each `progress` and then the `result` or `error`. */
export async function withProgress<Progress>(
  request: Request,
  work: (onProgress?: (progress: Progress) => void) => Promise<object>,
): Promise<Response> {
  if (request.headers.get('Accept') !== LINES_TYPE) return Response.json(await work());
  const { readable, writable } = new TextEncoderStream();
  const writer = writable.getWriter();
  // A client that has gone needs no answer.
  const send = (line: object) => writer.write(`${JSON.stringify(line)}\n`).catch(() => undefined);
  void work((progress) => void send({ progress }))
    .then(
      (result) => send({ result }),
      (error: unknown) => send({ error: describeFailure(error, request) }),
    )
    .then(() => writer.close())
    .catch(() => undefined);
  return new Response(readable, { headers: { 'Content-Type': LINES_TYPE, 'Cache-Control': 'no-transform' } });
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

export const TSV_TYPE = 'text/tab-separated-values';

/** A download. Its name may be a user's text, so only plain characters of it stand in the header as they are. */
export function fileReply(
  content: Uint8Array | string | AsyncIterable<string>,
  name: string,
  headers: Record<string, string> = {},
): Response {
  const plain = name.replace(/[^\w. -]/g, '_');
  const encoded = encodeURIComponent(name.replace(/[\\/\p{C}]/gu, '_')).replace(/['()*]/g, '_');
  const type = name.endsWith('.xlsx')
    ? XLSX_TYPE
    : name.endsWith('.tsv')
      ? `${TSV_TYPE}; charset=utf-8`
      : 'application/octet-stream';
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  return new Response((isWhole ? content : Readable.toWeb(Readable.from(content, { objectMode: false }))) as BodyInit, {
    headers: {
      'Content-Type': type,
      'Content-Disposition': `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${encoded}`}`,
      ...headers,
    },
  });
}

/** The reply of a route that has nothing to say but that it worked. */
export function done(headers?: Headers): Response {
  return Response.json({ done: true }, { headers });
}

/** A number in a path. Anything else is the id of nothing. */
export function numberIn(part: string): number {
  return /^\d{1,9}$/.test(part) ? Number(part) : 0;
}
