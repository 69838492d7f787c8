import { fileReply, route } from '@/lib/server/http/route';
import { exportVocabulary } from '@/lib/server/vocabulary/export';

export const GET = route<'header'>(async (_, context, { header }) =>
  fileReply(await exportVocabulary(context, header), `${header}.tsv`),
);
