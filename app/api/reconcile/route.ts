import type { ServerContext } from '@/lib/server/context';
import { readParameters } from '@/lib/server/http/form';
import { parseJson, parseWith, route } from '@/lib/server/http/route';
import { extend, extendSchema } from '@/lib/server/reconcile/extend';
import { manifest } from '@/lib/server/reconcile/manifest';
import { queriesSchema, reconcile } from '@/lib/server/reconcile/queries';

async function answer(request: Request, context: ServerContext): Promise<object> {
  const { queries, extend: extension } = await readParameters(request);
  if (queries !== undefined)
    return reconcile(context, parseWith(queriesSchema, parseJson(queries, 'queries'), 'queries'));
  if (extension !== undefined)
    return extend(context, parseWith(extendSchema, parseJson(extension, 'extend'), 'extend'));
  return manifest(context, context.settings.publicUrl ?? `http://${request.headers.get('Host')}`);
}

export const GET = route(async (request, context) => Response.json(await answer(request, context)));
export const POST = GET;
