// Checking and loading a study against its floor, at a million values, and reading a large mzXML file.
import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import pg from 'pg';
import type { StoringContext } from '@/lib/server/context';
import { copyRows } from '@/lib/server/database/bulk';
import { openDatabase } from '@/lib/server/database/open';
import { loadStudy } from '@/lib/server/studies/load';
import { sourceOnDisk } from '@/lib/server/study-doc/source';
import { runHere } from '@/lib/server/tasks/tasks';
import { sum } from '@/lib/collections';
import { writeFinishedStudy } from './finished-study';
import { check, compare, peakMegabytes, probe, probeInput, wallMs } from './measure';
import { benchScanFile } from './scan-file';
import { withScratch, type Scratch } from './scratch';

const STUDY_TABLES = 'study, animal, sequence, stored_file';
const MICE = [172, 860, 1720];

async function load(
  scratch: StoringContext,
  folder: string,
): Promise<{ rows: number; values: number; statements: number }> {
  const query = Reflect.get(pg.Client.prototype, 'query') as (...args: unknown[]) => unknown;
  let statements = 0;
  Reflect.set(pg.Client.prototype, 'query', function (this: pg.Client, ...args: unknown[]) {
    statements++;
    return query.apply(this, args);
  });
  const { loaded, created, findings } = await loadStudy(scratch, await sourceOnDisk(folder), {
    confirmProposals: true,
  });
  Reflect.set(pg.Client.prototype, 'query', query);
  if (!loaded) throw new Error(findings.find(({ severity }) => severity === 'error')?.message);
  return {
    rows: sum(Object.values(created)),
    values: created.peak_data_rows ?? 0,
    statements,
  };
}

/** Parses the study's files, and copies a row for each record and peak value into a table with no index or constraint. */
async function floor({ pool }: Scratch, folder: string, rows: number): Promise<void> {
  for (const name of fs.readdirSync(folder)) {
    const bytes = fs.readFileSync(path.join(folder, name));
    if (name.endsWith('.csv')) parse(bytes);
    else XLSX.read(bytes, { dense: true, cellFormula: false, cellHTML: false, cellText: false });
  }
  const client = await pool.connect();
  await copyRows(
    client,
    'floor',
    Array.from({ length: rows }, (_, at) => [at, 'C13-label-2', at * 1.37, at * 1.21, 146.0459, 13.8]),
  );
  client.release();
}

async function againstFloor(scratch: Scratch): Promise<void> {
  await scratch.db.$executeRaw`CREATE TABLE floor (a int, b text, c float8, d float8, e float8, f float8)`;
  const examples = path.join(process.env.STUDYDOCK_CORPUS ?? '', 'tracing', 'studies', 'examples');
  const [reference, ...studies] = (fs.existsSync(examples) ? fs.readdirSync(examples) : [])
    .map((name) => path.join(examples, name))
    .sort((a, b) => fs.readdirSync(a).length - fs.readdirSync(b).length);

  for (const folder of [await writeFinishedStudy(path.join(scratch.folder, 'our example'), 6), ...studies]) {
    await scratch.empty();
    if (reference && studies.includes(folder)) await load(scratch, reference);
    const { rows, statements } = await load(scratch, folder);
    const afterEmptying = async (action: () => unknown) => (await scratch.empty(STUDY_TABLES), wallMs(action));
    const [least = 0, ours = 0] = await compare(
      [() => floor(scratch, folder, rows), () => load(scratch, folder)],
      15,
      afterEmptying,
    );
    check(
      `${path.basename(folder).slice(0, 24)}: ${ours.toFixed(0)} ms over a floor of ${least.toFixed(0)} ms`,
      ours / least,
      { atMost: 3 },
    );
    check('     SQL statements', statements, { atMost: 199 });
  }
}

/** In a process of its own, so that its peak memory is the load's. */
export async function printCostOfLoad(): Promise<void> {
  const [databaseUrl = '', folder = ''] = probeInput<string[]>();
  const database = await openDatabase({ dataFolder: '', databaseUrl }, console.error);
  let counts;
  const ms = await wallMs(
    async () => (counts = await load({ db: database.db, pool: database.pool, run: runHere }, folder)),
  );
  console.log(JSON.stringify({ ms, megabytes: peakMegabytes(), ...(counts as object | undefined) }));
  await database.close();
}

async function atScale(scratch: Scratch): Promise<void> {
  const costs: { ms: number; megabytes: number; values: number; statements: number }[] = [];
  for (const mice of MICE) {
    const folder = await writeFinishedStudy(path.join(scratch.folder, String(mice)), mice);
    await scratch.empty();
    const cost = probe<(typeof costs)[number]>('cost-of-load', [scratch.databaseUrl, folder]);
    console.log(
      `     ${cost.values} values: ${(cost.ms / 1000).toFixed(1)} s, ${cost.megabytes.toFixed(0)} MB, ${cost.statements} statements`,
    );
    costs.push(cost);
  }
  const [small, , large] = costs;
  if (!small || !large) return;
  check(
    'time for each value at the largest size, over that at the smallest',
    large.ms / large.values / (small.ms / small.values),
    { atMost: 1.3 },
  );
  check('MB at the largest size', large.megabytes, { atMost: 1024 });
}

export function benchLoad(): Promise<void> {
  return withScratch(async (scratch) => {
    await againstFloor(scratch);
    await atScale(scratch);
    benchScanFile(scratch.folder);
  });
}
