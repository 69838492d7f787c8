import { z } from 'zod';
import { buildOptionsSchema } from '@/lib/study-doc/build-options';
import { inspectedFileSchema } from '@/lib/study-doc/inputs';
import { roleByName } from '@/lib/tables/paths';
import { Form } from '../http/form';
import type { BuildRequest } from './build';

export const buildFormSchema = z.object({
  files: z
    .array(z.file())
    .optional()
    .describe('Peak annotation files, or zips of a study folder. A name may be a path within that folder'),
  from: z.file().optional().describe('A Study Doc to add to'),
  options: buildOptionsSchema.optional(),
  scanPaths: z
    .array(z.string().max(1024))
    .max(100_000)
    .optional()
    .describe('The paths of the mzXML files, which are not sent'),
  inspected: z
    .array(inspectedFileSchema)
    .max(10_000)
    .optional()
    .describe('Replies of /api/study-doc/inspect, in place of their files'),
});

export async function readBuildForm(request: Request): Promise<BuildRequest> {
  const { shape } = buildFormSchema;
  const form = await Form.read(request, Object.keys(shape));
  const sent = (await form.files('files')).map((file) => ({ ...file, inFolder: file.path.includes('/') }));
  const scans = sent.filter(({ path }) => roleByName(path) === 'scan');
  return {
    files: sent.filter((file) => !scans.includes(file)),
    from: (await form.files('from'))[0],
    options: await form.json('options', shape.options),
    scanPaths: [...((await form.json('scanPaths', shape.scanPaths)) ?? []), ...scans.map(({ path }) => path)],
    inspected: await form.json('inspected', shape.inspected),
  };
}
