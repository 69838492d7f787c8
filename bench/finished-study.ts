import fs from 'node:fs';
import path from 'node:path';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { runHere } from '@/lib/server/tasks/tasks';
import type { NamedBytes } from '@/lib/sheets/open-file';
import type { BuildOptions } from '@/lib/study-doc/build-options';
import { syntheticStudy } from './synthetic-study';

/** What completes the Study Doc of a synthetic study, so that it loads. */
export async function finishedOptions(files: NamedBytes[]): Promise<BuildOptions> {
  const { report } = await buildStudyDoc({ run: runHere }, { files });
  return {
    researcher: 'Ann Example',
    dateCollected: '2024-03-20',
    run: { operator: 'Ann Example', protocol: 'polar-HILIC-25-min', instrument: 'QE2', date: '2024-03-28' },
    selectedFiles: Object.fromEntries(report.conflicts.map(({ key, choices }) => [key, choices[0]?.file ?? ''])),
    edits: [
      ...report.tracers.map(({ key }) => ({ sheet: 'Infusates', key, column: 'Tracer Concentration', value: 200 })),
      ...report.columns
        .filter(({ header }) => header.startsWith('QC'))
        .map(({ key }) => ({ sheet: 'Peak Annotation Details', key, column: 'Skip', value: 'skip' })),
    ],
  };
}

/** Writes a synthetic study whose Study Doc is filled in. A mouse has 582 values. */
export async function writeFinishedStudy(folder: string, mice: number, studyName = 'Synthetic'): Promise<string> {
  const files = syntheticStudy({ mice });
  const options = { ...(await finishedOptions(files)), studyName };
  const bytes = await (await buildStudyDoc({ run: runHere }, { files, options })).write();
  fs.mkdirSync(folder, { recursive: true });
  for (const file of [...files, { path: 'study.xlsx', bytes }])
    fs.writeFileSync(path.join(folder, file.path), file.bytes);
  return folder;
}
