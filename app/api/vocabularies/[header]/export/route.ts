import { Readable } from 'node:stream';
import { route } from '@/lib/server/http/route';
import { exportVocabulary } from '@/lib/server/vocabulary/export';

export const GET = route<'header'>(async (_, context, { header }) => {
  const text = Readable.from(await exportVocabulary(context, header), { objectMode: false });
  // A header that has a vocabulary is one plain word.
  const headers = {
    'Content-Type': 'text/tab-separated-values; charset=utf-8',
    'Content-Disposition': `attachment; filename="${header}.tsv"`,
  };
  return new Response(Readable.toWeb(text) as ReadableStream, { headers });
});
