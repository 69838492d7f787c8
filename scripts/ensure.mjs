// Installs and builds whatever is out of date. It runs on a fresh clone, so it imports only Node's own modules.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
process.chdir(root);

const SOURCES = [
  'app',
  'components',
  'lib',
  'prisma',
  'scripts',
  'next.config.ts',
  'postcss.config.mjs',
  'tsconfig.json',
];
const GENERATED = path.join('lib', 'server', 'generated');

function* filesUnder(entry) {
  if (entry === GENERATED) return;
  if (!fs.statSync(entry).isDirectory()) return yield entry;
  for (const name of fs.readdirSync(entry).sort()) yield* filesUnder(path.join(entry, name));
}

function fingerprint(entries) {
  const hash = createHash('sha256');
  for (const file of entries.flatMap((entry) => [...filesUnder(entry)]))
    hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

/** The stamp is written last, so a step that was interrupted runs again. */
async function unlessCurrent(stamp, entries, step) {
  const current = fingerprint(entries);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === current) return;
  fs.rmSync(stamp, { force: true });
  await step();
  fs.writeFileSync(stamp, current);
}

function install() {
  // As `prepare`, this follows an install that npm has just made.
  if (process.env.npm_lifecycle_event === 'prepare' && fs.existsSync('node_modules/prisma')) return;
  if (!process.env.npm_execpath) throw new Error('Run this through npm: npm run build');
  console.error('Installing dependencies…');
  const options = [
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    '--global=false',
  ];
  execFileSync(process.execPath, [process.env.npm_execpath, 'ci', ...options, '--prefix', root], { stdio: [0, 2, 2] });
}

async function build() {
  console.error('Building StudyDock, which takes a minute or so…');
  const { buildAll } = await import('./build.mjs');
  await buildAll();
}

try {
  await unlessCurrent('node_modules/.studydock-stamp', ['package-lock.json'], install);
  await unlessCurrent('dist/stamp', [...SOURCES, 'package-lock.json'], build);
} catch (error) {
  console.error(`Set-up failed: ${error.message}`);
  process.exitCode = 2;
}
