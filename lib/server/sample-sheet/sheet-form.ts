import { z } from 'zod';
import { readingSchema, submissionSchema, type Reading, type Submission } from '@/lib/sample-sheet/schemas';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { Form } from '../http/form';
import { soleFile } from '../one-file';

export const sheetFormSchema = z.object({
  file: z.file(),
  reading: readingSchema.optional(),
  submission: submissionSchema.optional(),
});

export async function readSheetForm(
  request: Request,
): Promise<{ file: NamedBytes; reading: Reading; submission: Submission }> {
  const form = await Form.read(request, Object.keys(sheetFormSchema.shape));
  const file = soleFile(await form.files('file'), 'file', 'spreadsheet');
  return {
    file,
    reading: (await form.json('reading', readingSchema)) ?? readingSchema.parse({}),
    submission: (await form.json('submission', submissionSchema)) ?? submissionSchema.parse({}),
  };
}
