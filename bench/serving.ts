// One server under many clients, and with many studies.
import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy, median } from '@/lib/collections';
import { loadStudy } from '@/lib/server/studies/load';
import { removeStudy } from '@/lib/server/studies/remove';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { sourceInMemory } from '@/lib/server/study-doc/source';
import type { NamedBytes } from '@/lib/sheets/open-file';
import type { SavedBook } from '@/lib/submissions/schemas';
import { finishedOptions } from './finished-study';
import { check, wallMs } from './measure';
import { withScratch, type Scratch } from './scratch';
import { call, formOf, withServer } from './server';
import { syntheticStudy } from './synthetic-study';

const CLIENTS = 50;
const SECONDS = 60;
const PAUSE_MS = 250;
const STUDIES = 200;
const MICE = 6;
const ROUNDS = 31;
const TEXTS = ['musk muskulus', 'humen', 'e. coli', 'zebra fish', 'bakers yeast', 'rat', 'arabidopsis'];

/** Each client has a draft. Of 20 things that it does, 11 are predictions, 8 are edits and 1 is an upload. */
async function runClient(
  url: string,
  files: NamedBytes[],
  seed: number,
  record: (kind: string, action: () => Promise<unknown>) => Promise<void>,
) {
  const start = () => call<{ id: string }>(`${url}/api/submissions`, formOf(files));
  const draft = `${url}/api/submissions/${(await start()).id}`;
  const saved = await call<SavedBook>(`${draft}/book`);
  const sheet = saved.book.sheets.find(({ name }) => name === 'Animals');
  const cell = { row: sheet?.rows[0]?.id, column: sheet?.columns[1]?.id, was: null };
  let { revision } = saved;
  return async (until: number) => {
    for (let turn = seed; performance.now() < until; turn++) {
      const roll = (turn * 7) % 20;
      if (roll === 0) await record('upload', start);
      else if (roll <= 8)
        await record('edit', async () => {
          const changes = [{ type: 'set-cells', sheet: 'Animals', cells: [{ ...cell, now: turn }] }];
          ({ revision } = await call<{ revision: number }>(`${draft}/book`, { revision, changes }, 'PATCH'));
        });
      else {
        const body = { header: 'species', written_strings: [TEXTS[turn % TEXTS.length]], neighbors_to_retrieve: 5 };
        await record('prediction', () => call(`${url}/predictvocabularytermsresource/`, body));
      }
      await sleep(PAUSE_MS);
    }
  };
}

async function manyClients(url: string): Promise<void> {
  const files = syntheticStudy({ mice: MICE });
  const [times, faults] = [[] as { kind: string; ms: number }[], [] as unknown[]];
  async function record(kind: string, action: () => Promise<unknown>) {
    const before = performance.now();
    await action().catch((error: unknown) => faults.push(error));
    times.push({ kind, ms: performance.now() - before });
  }
  const clients = await Promise.all(Array.from({ length: CLIENTS }, (_, at) => runClient(url, files, at, record)));
  const until = performance.now() + SECONDS * 1000;
  await Promise.all(clients.map((run) => run(until)));
  for (const [kind, own] of groupBy(times, (time) => time.kind)) {
    const sorted = own.map(({ ms }) => ms).sort((a, b) => a - b);
    const at = (share: number) => (sorted[Math.floor(share * (sorted.length - 1))] ?? 0).toFixed(0);
    console.log(
      `${kind}: ${sorted.length} requests; median ${at(0.5)} ms, 95th percentile ${at(0.95)}, 99th ${at(0.99)}`,
    );
  }
  if (faults.length > 0) console.error(faults[0]);
  check(`failed requests of ${CLIENTS} clients in ${SECONDS} s`, faults.length, { atMost: 0 });
}

/** Gives a function that loads a study of the same size, with other names and values, and says how long that took. */
async function studyLoader(scratch: Scratch): Promise<(name: string) => Promise<number>> {
  const options = await finishedOptions(syntheticStudy({ mice: MICE }));
  let count = 0;
  return async (studyName) => {
    const files = syntheticStudy({ mice: MICE, seed: ++count });
    const bytes = await (
      await buildStudyDoc(scratch, { files, options: { ...options, studyName, prefix: `${studyName}_` } })
    ).write();
    const source = await sourceInMemory([...files, { path: 'study.xlsx', bytes }]);
    return wallMs(async () => {
      const { loaded, findings } = await loadStudy(scratch, source);
      if (!loaded) throw new Error(JSON.stringify(findings.find(({ severity }) => severity === 'error')));
    });
  };
}

/** What each page asks for. */
const pagesOf = (study: number) => ({
  'list of studies': ['/studies', '/api/studies', '/api/studies/filters'],
  'search by compound': ['/studies', '/api/studies?compound=glucose&tissue=liver', '/api/studies/filters'],
  study: [`/studies/${study}`, `/api/studies/${study}`],
  plots: ['isotopologues?group=glucose', 'enrichment?group=glucose', 'enrichment', 'fcirc'].map(
    (part) => `/api/studies/${study}/${part}`,
  ),
  catalog: ['/catalog', '/api/catalog/compounds'],
});

async function timePages(
  scratch: Scratch,
  url: string,
  load: (name: string) => Promise<number>,
): Promise<Map<string, number>> {
  await scratch.pool.query('VACUUM ANALYZE');
  const { id } = await scratch.db.study.findFirstOrThrow({ orderBy: { id: 'asc' } });
  const times = new Map<string, number>();
  for (const [page, paths] of Object.entries(pagesOf(id))) {
    const rounds: number[] = [];
    for (let round = -ROUNDS; round < ROUNDS; round++) {
      const before = performance.now();
      await Promise.all(paths.map((path) => call(url + path)));
      if (round >= 0) rounds.push(performance.now() - before);
    }
    times.set(page, median(rounds));
  }
  const loads: number[] = [];
  for (let round = 0; round < 7; round++) {
    loads.push(await load('Further'));
    await removeStudy(scratch, 'Further');
  }
  return times.set('a further load', median(loads));
}

async function manyStudies(scratch: Scratch, url: string): Promise<void> {
  const load = await studyLoader(scratch);
  const size = async () =>
    Number(
      (await scratch.pool.query<{ size: string }>('SELECT pg_database_size(current_database()) AS size')).rows[0]?.size,
    );
  await load('S1');
  const [withOne, sizeWithOne] = [await timePages(scratch, url, load), await size()];
  for (let count = 2; count <= STUDIES; count++) await load(`S${count}`);
  for (const [what, ms] of await timePages(scratch, url, load)) {
    const before = withOne.get(what) ?? 0;
    check(
      `${what} with ${STUDIES} studies (${ms.toFixed(0)} ms), over that with one (${before.toFixed(0)} ms)`,
      ms / before,
      { atMost: 1.5 },
    );
  }
  const values = await scratch.db.peakData.count();
  console.log(
    `${values} peak values, at ${(((await size()) - sizeWithOne) / values).toFixed(0)} bytes each with their files and indexes`,
  );
}

export async function benchServing(): Promise<void> {
  await withScratch((scratch) => withServer(scratch, manyClients));
  await withScratch((scratch) => withServer(scratch, (url) => manyStudies(scratch, url)));
}
