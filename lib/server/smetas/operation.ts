import type { z } from 'zod';
import type { VocabularyContext } from '../context';
import { AppError, isAppError } from '../errors';
import { readJson } from '../http/form';

export interface SmetasOperation {
  summary: string;
  body?: z.ZodType;
  answer(request: Request, context: VocabularyContext): Promise<unknown>;
}

export function operation<Body extends z.ZodType>(
  summary: string,
  body: Body,
  answer: (body: z.infer<Body>, context: VocabularyContext) => unknown,
): SmetasOperation {
  return {
    summary,
    body,
    async answer(request, context) {
      try {
        return await answer(await readJson(request, body), context);
      } catch (error) {
        // The header is a field here, and a 404 would read as a route that does not exist.
        throw isAppError(error) && error.code === 'not-found' ? new AppError('bad-request', error.message) : error;
      }
    },
  };
}

/** Five routes answer with a JSON string that holds JSON. */
export const encodedTwice = (records: object[]): string => JSON.stringify(records);
