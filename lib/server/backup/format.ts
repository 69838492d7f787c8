// A backup file is SIGNATURE, one gzip stream, and the SHA-256 of both. The stream holds sections: the manifest as
// JSON, then each table's rows as the text of COPY. A section is pieces, each after its length as four bytes, and ends
// with a length of 0. Every later release must go on reading this.
import { z } from 'zod';

export const SIGNATURE_START = 'StudyDock backup, format ';
export const SIGNATURE = `${SIGNATURE_START}1\n`;
export const CHECKSUM_BYTES = 32;
export const LENGTH_BYTES = 4;

export const manifestSchema = z.object({
  release: z.string(),
  created: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.object({ name: z.string(), type: z.string() })) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string(), isCalled: z.boolean() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type StoredTable = Manifest['tables'][number];
export type Section = AsyncIterable<Buffer> | Buffer[];
