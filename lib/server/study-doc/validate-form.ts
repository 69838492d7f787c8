import { z } from 'zod';
import { Form } from '../http/form';
import { buildFormSchema } from './build-form';
import { sourceInMemory, type StudySource } from './source';
import type { ValidateOptions } from './validate';

export const validateFormSchema = z.object({
  files: z
    .array(z.file())
    .describe(
      'The Study Doc or its sheets, and any peak files; or a zip. A name may be a path within the study folder',
    ),
  scanPaths: buildFormSchema.shape.scanPaths,
  options: z
    .strictObject({
      annotate: z.boolean().optional().describe('Also return the workbook with its findings marked'),
      confirmProposals: z.boolean().optional(),
      update: z.boolean().optional().describe('A value that differs from the stored one is no error'),
      defaultSequence: z.string().max(600).optional(),
    })
    .optional(),
});

export async function readValidateForm(request: Request): Promise<{ source: StudySource; options: ValidateOptions }> {
  const { shape } = validateFormSchema;
  const form = await Form.read(request, Object.keys(shape));
  return {
    source: await sourceInMemory(await form.files('files'), await form.json('scanPaths', shape.scanPaths)),
    options: (await form.json('options', shape.options)) ?? {},
  };
}
