import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { checkSdrf } from '@/lib/sdrf/check/check';
import { layOutSdrf } from '@/lib/sdrf/lay-out';
import { readSdrf } from '@/lib/sdrf/read';
import { BUILT_IN_TEMPLATES as templates } from '@/lib/sdrf/templates/built-in';
import { writeSdrf } from '@/lib/sdrf/write';
import { validateSdrf } from '@/lib/server/sdrf/validate';
import { runHere } from '@/lib/server/tasks/tasks';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { check, compare, wallMs } from './measure';

const ROUNDS = 9;
const GROWTH = 10;
/** Linear growth, with room for the garbage collector. */
const MOST_GROWTH = 1.5 * GROWTH;

/** A valid study of 1,000 TMT 10-plex runs. */
function syntheticFile(): NamedBytes {
  const fileNames = Array.from({ length: 1000 }, (_, at) => `plex${Math.floor(at / 20)}_frac${(at % 20) + 1}.raw`);
  const values = {
    'comment[proteomics data acquisition method]': ['NT=Data-dependent acquisition;AC=PRIDE:0000627'],
    'comment[instrument]': ['NT=Orbitrap Eclipse;AC=MS:1003029'],
    'comment[cleavage agent details]': ['NT=Trypsin;AC=MS:1001251'],
  };
  const document = layOutSdrf({
    templates,
    templateNames: ['ms-proteomics', 'human'],
    fileNames,
    label: 'TMT10',
    values,
    fillRequired: true,
  });
  return { path: 'synthetic.sdrf.tsv', bytes: Buffer.from(writeSdrf(document)) };
}

function largestCorpusFile(): NamedBytes | undefined {
  if (!process.env.STUDYDOCK_CORPUS) return undefined;
  const folder = path.join(process.env.STUDYDOCK_CORPUS, 'sdrf', 'files');
  const files = fs.readdirSync(folder).map((name) => ({ path: name, bytes: fs.readFileSync(path.join(folder, name)) }));
  return files.sort((a, b) => b.bytes.length - a.bytes.length)[0];
}

/** The rows again and again, each time as other samples, runs and files. */
function enlarged({ path: name, bytes }: NamedBytes): NamedBytes {
  const [headers = [], ...rows] = parseTsv(bytes);
  const isName = headers.map((header) => ['source name', 'assay name', 'comment[data file]'].includes(header));
  const copies = Array.from({ length: GROWTH }, (_, copy) =>
    rows.map((cells) => cells.map((cell, at) => (isName[at] ? `${copy}_${cell}` : cell))),
  );
  return { path: name, bytes: Buffer.from([headers, ...copies.flat()].map((cells) => cells.join('\t')).join('\n')) };
}

const parseTsv = (bytes: Uint8Array): string[][] => parse(Buffer.from(bytes), { delimiter: '\t', relax_quotes: true });
const split = (bytes: Uint8Array) =>
  new TextDecoder()
    .decode(bytes)
    .split('\n')
    .map((line) => line.split('\t'));
const validate = (file: NamedBytes, terms: boolean) => () => validateSdrf({ run: runHere }, file, { templates, terms });

export async function benchSdrf(): Promise<void> {
  const file = largestCorpusFile() ?? syntheticFile();
  const [parsing = 0, splitting = 0, plain = 0, withTerms = 0] = await compare(
    [() => parseTsv(file.bytes), () => split(file.bytes), validate(file, false), validate(file, true)],
    ROUNDS,
    wallMs,
  );
  const [once = 0, tenfold = 0] = await compare(
    [validate(file, false), validate(enlarged(file), false)],
    ROUNDS,
    wallMs,
  );
  const { document } = readSdrf(syntheticFile());
  if (!document) throw new Error('The synthetic SDRF cannot be read.');
  const [checking = 0] = await compare([() => checkSdrf(document, { templates })], ROUNDS, wallMs);
  const ms = (value: number) => `${value.toFixed(1)} ms`;
  console.log(`${file.path}: ${(file.bytes.length / 1e6).toFixed(1)} MB, ${parseTsv(file.bytes).length - 1} rows`);
  console.log(`csv-parse ${ms(parsing)}; a bare split at tabs ${ms(splitting)}`);
  console.log(
    `reading and validating ${ms(plain)}; with the starter terms ${ms(withTerms)}; ${GROWTH} times the rows ${ms(tenfold)}`,
  );
  check('validating, in parses of the file as TSV', plain / parsing, { atMost: 3 });
  check('validating with terms, in parses', withTerms / parsing, { atMost: 3 });
  check(`cost of ${GROWTH} times the rows`, tenfold / once, { atMost: MOST_GROWTH });
  check('checking 10,000 rows that are already read, in ms', checking, { atMost: 100 });
}
