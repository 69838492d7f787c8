import { readQuery } from '@/lib/server/http/form';
import { fileReply, route } from '@/lib/server/http/route';
import { downloadSubmission } from '@/lib/server/submissions/download';
import { downloadQuerySchema } from '@/lib/submissions/schemas';

export const GET = route<'id'>(async (request, context, { id }) => {
  const { name, content } = await downloadSubmission(context, id, readQuery(request, downloadQuerySchema).format);
  return fileReply(content, name);
});
