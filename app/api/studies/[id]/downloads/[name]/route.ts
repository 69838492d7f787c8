import { fileReply, numberIn, route } from '@/lib/server/http/route';
import { downloadOfStudy } from '@/lib/server/studies/downloads';

export const GET = route<'id' | 'name'>(async (_, context, { id, name }) =>
  fileReply(await downloadOfStudy(context, numberIn(id), name), name),
);
