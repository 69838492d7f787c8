import { route } from '@/lib/server/http/route';
import { previewPage } from '@/lib/server/reconcile/suggest';
import { describeTerm } from '@/lib/server/vocabulary/read-terms';

const headers = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
};

export const GET = route(async (request, context) => {
  const term = await describeTerm(context, new URL(request.url).searchParams.get('id') ?? '');
  return new Response(previewPage(term), { headers });
});
