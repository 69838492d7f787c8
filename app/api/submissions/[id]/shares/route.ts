import { readJson } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';
import { share } from '@/lib/server/submissions/collaborate';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { shareSchema } from '@/lib/submissions/schemas';

export const POST = route<'id'>(async (request, context, { id }) => {
  await share(context, id, (await readJson(request, shareSchema)).email);
  return Response.json(await describeSubmission(context, id));
});
