import { importQuerySchema } from '@/lib/matching/schemas';
import { readQuery } from '@/lib/server/http/form';
import { route, withProgress } from '@/lib/server/http/route';
import { requireFetchPermission } from '@/lib/server/policy';
import { importVocabulary } from '@/lib/server/vocabulary/import/import';
import { openBody, openUrl } from '@/lib/server/vocabulary/import/open-source';
import { publicSource } from '@/lib/server/vocabulary/import/sources';

export const POST = route<'header'>((request, context, { header }) => {
  const query = readQuery(request, importQuerySchema);
  const { url, licence } =
    query.install === undefined ? { url: query.url, licence: undefined } : publicSource(query.install);
  if (url !== undefined) requireFetchPermission(context.actor);
  return withProgress(request, async (onProgress) => {
    const file = url === undefined ? openBody(request, query.name) : await openUrl(url);
    return importVocabulary(context, file, {
      header,
      licence,
      replace: query.replace,
      dryRun: query.dry_run,
      onProgress,
    });
  });
});
