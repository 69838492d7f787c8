// Writes a backup of today's schema, and what it exports, for every later release to open:
// node scripts/run-ts.mjs scripts/write-backup-fixture.ts
import fs from 'node:fs';
import path from 'node:path';
import { addDraft, describeSampleLab, fillSampleLab } from '@/bench/sample-lab';
import { withScratch } from '@/bench/scratch';
import { backUp } from '@/lib/server/backup/back-up';
import { withConnection } from '@/lib/server/database/connect';
import { migrationState } from '@/lib/server/database/migrate';
import { Matchers } from '@/lib/server/vocabulary/matchers';

const FOLDER = path.join('tests', 'fixtures', 'backups');

await withScratch(async (scratch) => {
  const { applied } = await withConnection(scratch.databaseUrl, migrationState);
  const stem = path.join(FOLDER, applied.at(-1)?.name ?? '');
  if (fs.existsSync(`${stem}.backup`)) return console.error(`${stem}.backup is there already, and must stay as it is.`);

  const matchers = new Matchers(scratch, { dataFolder: scratch.folder }, console.error);
  await fillSampleLab({ ...scratch, matchers }, scratch.folder);
  await addDraft(scratch);
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(`${stem}.json`, `${JSON.stringify(await describeSampleLab(scratch))}\n`);
  await withConnection(scratch.databaseUrl, (client) => backUp(client, `${stem}.backup`));
  console.error(`Wrote ${stem}.backup and .json. Run "npm run format".`);
});
