// npm run bench [NAME…]. Set STUDYDOCK_CORPUS to measure the corpus's files too.
// Each is imported only when it runs, so that a probe's memory is its own.
import { keepHeapSmall } from '@/lib/server/memory';

type Runner = () => Promise<void>;

const BENCHMARKS: Record<string, Runner> = {
  build: async () => (await import('./build-doc')).benchBuildDoc(),
  load: async () => (await import('./load')).benchLoad(),
  matching: async () => (await import('./matching/speed')).benchMatching(),
  sdrf: async () => (await import('./sdrf')).benchSdrf(),
  papers: async () => (await import('./papers')).benchPapers(),
};

/** What a benchmark runs in a process of its own. */
const PROBES: Record<string, Runner> = {
  'memory-of-build': async () => (await import('./build-doc')).printMemoryOfBuild(),
  'cost-of-load': async () => (await import('./load')).printCostOfLoad(),
  'memory-of-scan': async () => (await import('./scan-file')).printMemoryOfScan(),
  'cost-of-index': async () => (await import('./matching/probes')).printCostOfIndex(),
  'cost-of-cache': async () => (await import('./matching/probes')).printCostOfCache(),
};

// As the command does.
keepHeapSmall();

const asked = process.argv.slice(2);
const probe = PROBES[asked[0] ?? ''];
if (probe) await probe();
else {
  for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark)
      throw new Error(`There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(', ')}.`);
    console.log(`\n${name}`);
    await benchmark();
  }
}
