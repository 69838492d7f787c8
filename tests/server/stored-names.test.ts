import { beforeAll, expect, test } from 'vitest';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { createTaskPool } from '@/lib/server/tasks/pool';
import { freshDatabase } from '../support/database';
import { exampleFiles, peakFile } from '../support/peak-files';

const context = freshDatabase();
const reportFor = async (options) =>
  (await buildStudyDoc(context, { files: [peakFile('cor.csv', ['M1_liv', 'M2_liv'])], options })).report;

beforeAll(async () => {
  const sample = {
    name: 'M1_liv',
    lookAlikeKey: 'm1liv',
    date: new Date('2024-03-28'),
    researcher: 'Ann Example',
    tissue: { create: { name: 'Liver', description: 'Left lobe' } },
  };
  await context.db.animal.create({
    data: {
      name: 'M1',
      genotype: 'WT',
      studies: { create: { study: { create: { name: 'Cold' } } } },
      samples: { create: sample },
    },
  });
});

test('names that another study has are warned of, and the prefix on offer clears them', async () => {
  const { findings, suggestedPrefix } = await reportFor({ studyName: 'Warm room' });
  expect(findings.map(({ code, sheet, row }) => `${code} ${sheet} ${row}`)).toEqual([
    'name-taken Animals 2',
    'name-taken Samples 2',
  ]);
  expect(suggestedPrefix).toBe('Warmroom_');
  expect((await reportFor({ studyName: 'Warm room', prefix: suggestedPrefix })).findings).toEqual([]);
});

test("a study's own names are not taken, and stored records are offered", async () => {
  const { findings, samples, choices } = await reportFor({ studyName: 'Cold' });
  expect([findings, samples[0].tissue.value, choices.researchers]).toEqual([[], 'Liver', ['Ann Example']]);
});

test('a task that runs too long is refused, and those behind it are still answered', async () => {
  const pool = createTaskPool({ threads: 1, timeoutMs: 1 });
  const results = await Promise.allSettled(exampleFiles().map((file) => pool.run('inspectFile', file)));
  await pool.close();
  expect(results.map(({ reason }) => reason?.code)).toEqual(['too-large', 'too-large', 'too-large']);
});
