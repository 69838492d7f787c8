import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

// Tests and benchmarks run from the project's folder, though a benchmark's code is bundled elsewhere.
const ROOT = process.cwd();
const QUIET = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];

/** How to launch Chromium: the one named in STUDYDOCK_BROWSER, an installed one, or the copy that npm brought. */
export function launchOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)));
  const installed =
    process.env.STUDYDOCK_BROWSER || [...onPath, chromium.executablePath()].find((file) => fs.existsSync(file));
  if (installed) return { executablePath: installed, args: QUIET };
  if (process.platform !== 'linux' || process.arch !== 'x64') return installPlaywrightsOwn();

  const folder = unpackBundled();
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_PATH: folder };
  return { executablePath: path.join(folder, 'chromium'), args: QUIET, env };
}

function installPlaywrightsOwn() {
  execFileSync(process.execPath, [path.join(ROOT, 'node_modules/playwright/cli.js'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return { args: QUIET };
}

/** The package unpacks its libraries only on AWS Lambda. */
function unpackBundled() {
  const folder = path.join(ROOT, 'node_modules/.cache/chromium');
  const done = path.join(folder, 'unpacked');
  if (fs.existsSync(done)) return folder;
  const unpacked = (name: string) =>
    brotliDecompressSync(fs.readFileSync(path.join(ROOT, 'node_modules/@sparticuz/chromium/bin', name)));
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'chromium'), unpacked('chromium.br'), { mode: 0o755 });
  for (const name of ['al2023', 'swiftshader', 'fonts'])
    execFileSync('tar', ['-x', '-C', folder], { input: unpacked(`${name}.tar.br`) });
  const fonts = `<dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir>`;
  const prefer = (generic: string, family: string) =>
    `<alias><family>${generic}</family><prefer><family>${family}</family></prefer></alias>`;
  const families =
    prefer('system-ui', 'Open Sans') + prefer('sans-serif', 'Open Sans') + prefer('monospace', 'Liberation Mono');
  fs.writeFileSync(path.join(folder, 'fonts.conf'), `<fontconfig>${fonts}${families}</fontconfig>`);
  fs.writeFileSync(done, '');
  return folder;
}
