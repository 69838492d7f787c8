// Building a Study Doc against its floor, and at growing sizes.
import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { buildStudyDoc } from '@/lib/server/study-doc/build';
import { runHere } from '@/lib/server/tasks/tasks';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { check, compare, peakMegabytes, probe, probeInput } from './measure';
import { syntheticStudy } from './synthetic-study';

/** About as large as the corpus's largest example: 180 samples and 14,000 values. */
const BASE_MICE = 20;

const build = async (files: NamedBytes[]) => (await buildStudyDoc({ run: runHere }, { files })).write();

/** What our libraries need to parse the files, with the cheapest options, and to write the blank template. */
async function floorFor(files: NamedBytes[]): Promise<() => Promise<unknown>> {
  const template = await buildStudyDoc({ run: runHere }, {});
  return () => {
    for (const { path: name, bytes } of files) {
      if (name.endsWith('.csv')) parse(Buffer.from(bytes));
      else XLSX.read(bytes, { dense: true, cellFormula: false, cellHTML: false, cellText: false });
    }
    return template.write();
  };
}

function studies(): [string, NamedBytes[]][] {
  const examples = path.join(process.env.STUDYDOCK_CORPUS ?? '', 'tracing', 'studies', 'examples');
  const folders = fs.existsSync(examples) ? fs.readdirSync(examples) : [];
  const fromCorpus = folders.map((folder): [string, NamedBytes[]] => {
    const names = fs.readdirSync(path.join(examples, folder)).filter((name) => name !== 'study.xlsx');
    return [
      folder.slice(0, 24),
      names.map((name) => ({ path: name, bytes: fs.readFileSync(path.join(examples, folder, name)) })),
    ];
  });
  return [['our example', syntheticStudy()], ...fromCorpus.filter(([, files]) => files.length > 0)];
}

/** Peak memory of a fresh process that builds from these files, in MB. */
function peakMemory(files: NamedBytes[]): number {
  return probe(
    'memory-of-build',
    files.map((file) => [file.path, Buffer.from(file.bytes).toString('base64')]),
  );
}

export async function printMemoryOfBuild(): Promise<void> {
  const files = probeInput<[string, string][]>();
  await build(files.map(([name, content]) => ({ path: name, bytes: Buffer.from(content, 'base64') })));
  console.log(peakMegabytes());
}

export async function benchBuildDoc(): Promise<void> {
  for (const [name, files] of studies()) {
    const [floor = 0, ours = 0] = await compare([await floorFor(files), () => build(files)]);
    check(`${name}: ${ours.toFixed(0)} ms of CPU over a floor of ${floor.toFixed(0)} ms`, ours / floor, { atMost: 2 });
  }

  const scales = [0, 1, 5, 10];
  const inputs = scales.map((scale) => (scale === 0 ? [] : syntheticStudy({ mice: BASE_MICE * scale })));
  const costs = {
    'ms of CPU': await compare(
      inputs.map((files) => () => build(files)),
      3,
    ),
    'MB at peak': inputs.map(peakMemory),
  };
  for (const [unit, [none = 0, ...sized]] of Object.entries(costs)) {
    const [, half = 0, whole = 0] = sized;
    console.log(
      `     ${unit} at ${scales.join('×, ')}× the size: ${[none, ...sized].map((cost) => cost.toFixed(0)).join(', ')}`,
    );
    // Linear growth doubles what is added to the blank template's cost; quadratic growth would give 4.
    check(`${unit} added at 10× over that added at 5×`, (whole - none) / (half - none), { atMost: 2.5 });
  }
}
