import { readJson } from '@/lib/server/http/form';
import { done, route } from '@/lib/server/http/route';
import { describeSubmission } from '@/lib/server/submissions/describe';
import { changeSettings, deleteSubmission } from '@/lib/server/submissions/edit';
import { settingsSchema } from '@/lib/submissions/schemas';

export const GET = route<'id'>(async (_, context, { id }) => Response.json(await describeSubmission(context, id)));

export const PATCH = route<'id'>(async (request, context, { id }) => {
  await changeSettings(context, id, await readJson(request, settingsSchema));
  return Response.json(await describeSubmission(context, id));
});

export const DELETE = route<'id'>(async (_, context, { id }) => {
  await deleteSubmission(context, id);
  return done();
});
