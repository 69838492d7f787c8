import type { InspectedFile } from '@/lib/study-doc/inputs';
import type { DroppedFile } from '@/lib/study-doc/study-folder';
import { roleByName } from '@/lib/tables/paths';
import type { Context } from '../context';

/** Opens zips, and says what each table is. */
export async function inspectAll(
  { run }: Context,
  given: readonly DroppedFile[],
): Promise<{ files: (InspectedFile & DroppedFile)[]; scanPaths: string[] }> {
  const files: (InspectedFile & DroppedFile)[] = [];
  const scanPaths: string[] = [];
  for (const each of given) {
    const folder =
      roleByName(each.path) === 'zip' ? await run('expandZip', each) : { files: [each], scanPaths: [], findings: [] };
    if (folder.findings.length > 0)
      files.push({ path: each.path, bytes: each.bytes, kind: 'unusable', findings: folder.findings });
    scanPaths.push(...folder.scanPaths);
    for (const file of folder.files) files.push({ ...(await run('inspectFile', file)), ...file });
  }
  return { files, scanPaths };
}
