import { z } from 'zod';
import { editSchema } from '@/lib/sheets/schemas';

const name = z.string().trim().max(256).optional();

const runSchema = z.strictObject({ operator: name, protocol: name, instrument: name, date: name });

/** What the researcher can say beside the files. All of it is optional. */
export const buildOptionsSchema = z.strictObject({
  studyName: name,
  researcher: name.describe('Who collected the samples'),
  dateCollected: name,
  run: runSchema.optional().describe('How all the files were run'),
  runByFile: z
    .record(z.string(), runSchema)
    .optional()
    .describe('What differs for a file, by its path in the Study Doc'),
  prefix: z.string().max(40).optional().describe('Put before each new sample and animal name'),
  synonyms: z.record(z.string(), z.string()).optional().describe('The known compound that a name in the files means'),
  selectedFiles: z.record(z.string(), z.string()).optional().describe("The file to keep, by a conflict's key"),
  proposeTracers: z.boolean().optional().describe('False leaves the likely tracers out'),
  edits: z.array(editSchema).max(100_000).optional().describe('Corrections to single cells'),
});

export type BuildOptions = z.infer<typeof buildOptionsSchema>;
