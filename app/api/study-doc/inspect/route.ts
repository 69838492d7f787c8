import { AppError } from '@/lib/server/errors';
import { Form } from '@/lib/server/http/form';
import { route } from '@/lib/server/http/route';

export const POST = route(async (request, { run }) => {
  const [file] = await (await Form.read(request, ['file'])).files('file');
  if (!file) throw new AppError('bad-request', 'file is required.');
  return Response.json(await run('inspectFile', file));
});
