import { route } from '@/lib/server/http/route';
import { PROPERTIES } from '@/lib/server/reconcile/extend';

export const GET = route((request) =>
  Response.json({ type: new URL(request.url).searchParams.get('type') ?? undefined, properties: PROPERTIES }),
);
