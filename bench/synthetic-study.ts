// An invented tracing experiment: mice infused with U-13C glucose, with plausible signals. No number is a measurement.
import * as XLSX from '@e965/xlsx';
import { stringify } from 'csv-stringify/sync';
import { parseFormula } from '@/lib/chemistry/formula';
import type { NamedBytes } from '@/lib/sheets/open-file';
import type { Cell } from '@/lib/tables/table';

/** Name, formula, retention time, typical signal, and the share of each labelled form relative to the tracer's. */
type Metabolite = [string, string, number, number, Record<number, number>];

const GLUCOSE: Metabolite = ['glucose', 'C6H12O6', 11.2, 4e7, { 6: 1, 3: 0.14, 2: 0.06, 1: 0.04 }];
const LACTATE: Metabolite = ['lactate', 'C3H6O3', 7.8, 3e8, { 3: 0.62, 2: 0.07, 1: 0.05 }];
const PYRUVATE: Metabolite = ['pyruvate', 'C3H4O3', 4.9, 6e6, { 3: 0.55, 2: 0.06, 1: 0.04 }];
const ALANINE: Metabolite = ['alanine', 'C3H7NO2', 12.4, 2e7, { 3: 0.45, 2: 0.06, 1: 0.05 }];
const GLUTAMINE: Metabolite = ['glutamine', 'C5H10N2O3', 13.3, 5e7, { 2: 0.16, 1: 0.13, 3: 0.07, 4: 0.02 }];
const GLUTAMATE: Metabolite = ['glutamate', 'C5H9NO4', 13.8, 9e7, { 2: 0.24, 1: 0.15, 3: 0.1, 4: 0.03 }];
const stronger = ([name, formula, time, signal, labels]: Metabolite, by: number): Metabolite => [
  name,
  formula,
  time,
  signal * by,
  labels,
];

const NEGATIVE: Metabolite[] = [
  GLUCOSE,
  LACTATE,
  PYRUVATE,
  GLUTAMINE,
  GLUTAMATE,
  ['citrate/isocitrate', 'C6H8O7', 14.6, 7e7, { 2: 0.28, 3: 0.14, 1: 0.13, 4: 0.05 }],
  ['a-ketoglutarate', 'C5H6O5', 12.9, 3e6, { 2: 0.24, 1: 0.14, 3: 0.1 }],
  ['succinate', 'C4H6O4', 12.1, 5e7, { 2: 0.2, 1: 0.14, 3: 0.08 }],
  ['fumarate', 'C4H4O4', 13.1, 4e6, { 2: 0.19, 1: 0.14, 3: 0.12 }],
  ['L-Malic acid', 'C4H6O5', 13.4, 8e7, { 2: 0.2, 1: 0.14, 3: 0.13 }],
  ['3-phosphoglycerate', 'C3H7O7P', 14.4, 2e6, { 3: 0.6, 2: 0.04 }],
  ['hexose phosphate', 'C6H13O9P', 14.9, 9e6, { 6: 0.66, 3: 0.13 }],
  ['3-hydroxybutyrate', 'C4H8O3', 7.1, 2e7, { 2: 0.03 }],
];
const POSITIVE: Metabolite[] = [
  ALANINE,
  stronger(GLUTAMINE, 3.2),
  stronger(GLUTAMATE, 0.4),
  ['serine', 'C3H7NO3', 13.5, 8e6, { 1: 0.06, 2: 0.04, 3: 0.05 }],
  ['aspartate', 'C4H7NO4', 14.0, 1e7, { 2: 0.19, 1: 0.13, 3: 0.12 }],
  ['acetylcarnitine', 'C9H17NO4', 9.6, 2e8, { 2: 0.22 }],
];
const TISSUES = ['Liv', 'Kid', 'Quad', 'BAT', 'gWAT', 'Hrt'];
const EL_MAVEN =
  'label metaGroupId groupId goodPeakCount medMz medRt maxQuality adductName isotopeLabel compound compoundId formula expectedRtDiff ppmDiff parent';
const MASSES: Record<string, number> = { C: 12, H: 1.007825, N: 14.003074, O: 15.994915, P: 30.973762 };

function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The El-MAVEN export, its corrected twin, and the corrected values in AccuCor's layout. */
function measure(metabolites: Metabolite[], headers: string[], charge: number, seed: number) {
  const random = seededRandom(seed);
  const jitter = (spread: number) => Math.exp((random() + random() - 1) * spread);
  const tables = {
    raw: [[...EL_MAVEN.split(' '), ...headers]] as Cell[][],
    corrected: [[...EL_MAVEN.split(' '), ...headers]] as Cell[][],
    counted: [['Compound', 'C_Label', ...headers]] as Cell[][],
  };

  metabolites.forEach(([name, formula, time, signal, labels], group) => {
    const atoms = parseFormula(formula) ?? new Map<string, number>();
    const carbons = atoms.get('C') ?? 0;
    const mz = [...atoms].reduce((mass, [element, count]) => mass + (MASSES[element] ?? 0) * count, charge * 1.007276);
    const columns = headers.map((header) => {
      const isBlank = /blank/i.test(header);
      const tracer = isBlank || header.endsWith('_0min') ? 0 : header.endsWith('_60min') ? 0.17 : 0.21;
      const total = signal * jitter(0.7) * (isBlank ? 0.002 : 1);
      const heavy = Array.from({ length: carbons }, (_, at) => (labels[at + 1] ?? 0) * tracer * jitter(0.15));
      return [1 - heavy.reduce((a, b) => a + b), ...heavy].map((fraction) => Number((fraction * total).toPrecision(7)));
    });
    for (let count = 0; count <= carbons; count++) {
      const values = columns.map((column) => column[count] ?? 0);
      tables.counted.push([name, count, ...values]);
      if (count > 1 && !labels[count]) continue;
      const label = count === 0 ? 'C12 PARENT' : `C13-label-${count}`;
      const adduct = count > 0 ? null : charge > 0 ? '[M+H]+' : '[M-H]-';
      const about = [
        null,
        group + 1,
        tables.raw.length,
        headers.length,
        +(mz + count * 1.003355).toFixed(5),
        time,
        0.84,
        adduct,
        label,
        name,
        name,
        formula,
        0.1,
        0.8,
        +mz.toFixed(5),
      ];
      const natural = 0.0107 * carbons;
      tables.raw.push([
        ...about,
        ...columns.map((column) =>
          Math.round((column[count] ?? 0) * (1 - natural) + (column[count - 1] ?? 0) * natural),
        ),
      ]);
      tables.corrected.push([...about, ...values]);
    }
  });
  return tables;
}

function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows, { dense: true }), name);
  return new Uint8Array(
    XLSX.write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }) as ArrayBuffer,
  );
}

/** Three peak files, one from each correction tool. */
export function syntheticStudy({ mice = 6, seed = 0 } = {}): NamedBytes[] {
  const animals = Array.from({ length: mice }, (_, at) => `M${at + 1}_${at % 2 === 0 ? 'WT' : 'KO'}`);
  const tissueHeaders = (scan: string) => [
    `Blank1_${scan}`,
    ...animals.flatMap((animal) => TISSUES.map((tissue) => `${animal}_${tissue}_${scan}`)),
    `Blank2_${scan}`,
  ];
  const negative = measure(NEGATIVE, [...tissueHeaders('neg'), 'QC_pool_neg'], -1, 11 + seed * 100);
  const positive = measure(POSITIVE, tissueHeaders('pos'), 1, 23 + seed * 100);
  const serumHeaders = [
    'blank',
    ...animals.flatMap((animal) => [0, 60, 150].map((minutes) => `${animal}_tail_serum_${minutes}min`)),
  ];
  const serum = measure([GLUCOSE, LACTATE, PYRUVATE, ALANINE, GLUTAMINE], serumHeaders, -1, 37 + seed * 100);
  return [
    { path: 'tissues_neg_corrected.xlsx', bytes: workbook({ Original: negative.raw, Corrected: negative.counted }) },
    { path: 'tissues_pos_cor.xlsx', bytes: workbook({ original: positive.raw, cor_abs: positive.corrected }) },
    { path: 'serum_cor.csv', bytes: new TextEncoder().encode(stringify(serum.corrected)) },
  ];
}
