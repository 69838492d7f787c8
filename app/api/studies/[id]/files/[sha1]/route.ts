import { fileReply, numberIn, route } from '@/lib/server/http/route';
import { studyFile } from '@/lib/server/studies/describe';
import { baseName } from '@/lib/tables/paths';

export const GET = route<'id' | 'sha1'>(async (_, { db }, { id, sha1 }) => {
  const { path, bytes } = await studyFile(db, numberIn(id), sha1);
  return fileReply(bytes, baseName(path));
});
