import { z } from 'zod';
import { sdrfStartSchema } from '@/lib/sdrf/schemas';
import { Form } from '../http/form';
import { soleFile } from '../one-file';

const optionsSchema = z.strictObject({
  templateNames: sdrfStartSchema.shape.templateNames.describe('In place of those that the file declares'),
  dataFiles: sdrfStartSchema.shape.fileNames
    .unwrap()
    .optional()
    .describe('The names that its data files must be among'),
  terms: z.boolean().optional().describe('False skips ontology look-ups'),
});

export const sdrfFormSchema = z.object({ file: z.file(), options: optionsSchema.optional() });

export async function readSdrfForm(request: Request) {
  const form = await Form.read(request, Object.keys(sdrfFormSchema.shape));
  const file = soleFile(await form.files('file'), 'file', 'SDRF file');
  return { file, options: await form.json('options', optionsSchema) };
}
