// Runs one of the project's TypeScript programs: node scripts/run-ts.mjs bench/main.ts [ARGS]
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { nodeBundle } from './build.mjs';

const [entry, ...args] = process.argv.slice(2);
const outdir = path.join('node_modules', '.cache', 'studydock', path.parse(entry).name);
const outfile = path.join(outdir, 'main.mjs');
await esbuild.build({ ...nodeBundle, entryPoints: { main: entry }, outdir });
process.exitCode = spawnSync(process.execPath, ['--expose-gc', outfile, ...args], { stdio: 'inherit' }).status ?? 1;
