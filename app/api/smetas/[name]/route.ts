import { AppError } from '@/lib/server/errors';
import { route } from '@/lib/server/http/route';
import { SMETAS_OPERATIONS } from '@/lib/server/smetas/operations';
import { SMETAS_ROUTES } from '@/lib/server/smetas/paths';

export const POST = route<'name'>(async (request, context, { name }) => {
  const known = SMETAS_ROUTES.find((each) => each === name);
  if (!known) throw new AppError('not-found', `The routes are ${SMETAS_ROUTES.join(', ')}.`);
  return Response.json(await SMETAS_OPERATIONS[known].answer(request, context));
});

const refuse = () =>
  Response.json(
    { code: 'bad-method', message: 'Use POST, with a JSON body.' },
    { status: 405, headers: { Allow: 'POST' } },
  );

export { refuse as DELETE, refuse as GET, refuse as PATCH, refuse as PUT };
