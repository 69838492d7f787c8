import { readQuery } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { listSubmissions } from '@/lib/server/submissions/describe';
import { readUploadForm } from '@/lib/server/submissions/upload-form';
import { createSubmission } from '@/lib/server/submissions/uploads';
import { listQuerySchema } from '@/lib/submissions/schemas';

export const GET = route(async (request, context) =>
  Response.json(await listSubmissions(context, readQuery(request, listQuerySchema))),
);

export const POST = route(async (request, context) =>
  Response.json(await createSubmission(context, await readUploadForm(request))),
);
