import type { z } from 'zod';
import { isSpectrometryVocabulary } from '@/lib/matching/starter/spectrometry';
import type { VocabularyContext } from '../context';
import { AppError, isAppError } from '../errors';
import { readJson } from '../http/form';

export interface SmetasOperation {
  summary: string;
  body?: z.ZodType;
  answer(request: Request, context: VocabularyContext): Promise<unknown>;
}

/** SMetaS has none of SDRF's vocabularies. As any other header, one counts here once something is imported into it. */
async function refuseSdrfHeader(fields: unknown, { db }: VocabularyContext): Promise<void> {
  const { header = '' } = fields as { header?: string };
  if (isSpectrometryVocabulary(header) && (await db.vocabularySource.count({ where: { header } })) === 0)
    throw new AppError('bad-request', `header: "${header}" has no vocabulary for sample sheets.`);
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
        const fields = await readJson(request, body);
        await refuseSdrfHeader(fields, context);
        return await answer(fields, context);
      } catch (error) {
        // The header is a field here, and a 404 would read as a route that does not exist.
        throw isAppError(error) && error.code === 'not-found' ? new AppError('bad-request', error.message) : error;
      }
    },
  };
}

/** Five routes answer with a JSON string that holds JSON. */
export const encodedTwice = (records: object[]): string => JSON.stringify(records);
