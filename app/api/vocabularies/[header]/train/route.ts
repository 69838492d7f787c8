import { route } from '@/lib/server/http/route';

export const POST = route<'header'>(async (_, { matchers }, { header }) => {
  await matchers.trainInBackground(header);
  return Response.json({ started: true });
});
