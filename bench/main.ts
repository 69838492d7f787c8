// npm run bench [NAME…]. Set STUDYDOCK_CORPUS to measure the corpus's studies too.
import { benchBuildDoc, printMemoryOfBuild } from './build-doc';

const BENCHMARKS: Record<string, () => Promise<void>> = { build: benchBuildDoc };
/** What a benchmark runs in a process of its own, to measure memory. */
const PROBES: Record<string, () => Promise<void>> = { 'memory-of-build': printMemoryOfBuild };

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
