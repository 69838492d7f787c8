import { readQuery } from '@/lib/server/http/form';
import { fileReply, route } from '@/lib/server/http/route';
import { openSubmission } from '@/lib/server/submissions/access';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { removeFile } from '@/lib/server/submissions/edit';
import { fileContent } from '@/lib/server/submissions/peak-files';
import { readUploadForm } from '@/lib/server/submissions/upload-form';
import { applyUpload } from '@/lib/server/submissions/uploads';
import { fileQuerySchema } from '@/lib/submissions/schemas';
import { baseName } from '@/lib/tables/paths';

export const GET = route<'id'>(async (request, context, { id }) => {
  await openSubmission(context, id, 'see');
  const { path } = readQuery(request, fileQuerySchema);
  return fileReply(await fileContent(context, id, path), baseName(path));
});

export const POST = route<'id'>(async (request, context, { id }) =>
  Response.json(await applyUpload(context, id, await readUploadForm(request))),
);

export const DELETE = route<'id'>(async (request, context, { id }) => {
  await removeFile(context, id, readQuery(request, fileQuerySchema).path);
  return Response.json(await describeSubmission(context, id));
});
