import fs from 'node:fs';
import path from 'node:path';

const folder = process.env.STUDYDOCK_CORPUS;
if (!folder || !fs.existsSync(path.join(folder, 'tracing')))
  throw new Error('Set STUDYDOCK_CORPUS to the folder of the corpus.');

export const corpusPath = (...parts) => path.resolve(folder, ...parts);
export const corpusFile = (...parts) => ({
  path: path.basename(parts.at(-1)),
  bytes: fs.readFileSync(corpusPath(...parts)),
});
export const corpusJson = (...parts) => JSON.parse(fs.readFileSync(corpusPath(...parts), 'utf8'));
export const corpusList = (within, pattern) =>
  fs
    .readdirSync(corpusPath(within), { recursive: true })
    .filter((name) => pattern.test(name))
    .sort();

export const REFERENCE_DATA = 'tracing/studies/examples/compounds_tissues_treatments_lcprotocols/study.xlsx';
