import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './processes';
import { utf8 } from './tables';

const LACTATE = { lactate: { formula: 'C3H6O3' } };

/**
 * An IsoCorr CSV with the same values in every sample.
 * Each compound may have a `formula`, a `signal`, and `labels` with the share of each.
 */
export function peakFile(name, headers, compounds = LACTATE) {
  const quote = (text) => `"${text.replaceAll('"', '""')}"`;
  const rows = Object.entries(compounds).flatMap(([compound, { formula = '', signal = 1000, labels = {} }]) => {
    const parent = 1 - Object.values(labels).reduce((a, b) => a + b, 0);
    return Object.entries({ 'C12 PARENT': parent, ...labels }).map(([label, share]) => [
      100,
      7.5,
      label,
      quote(compound),
      formula,
      ...headers.map(() => share * signal),
    ]);
  });
  return {
    path: name,
    bytes: utf8([['medMz,medRt,isotopeLabel,compound,formula', ...headers.map(quote)], ...rows].join('\n') + '\n'),
  };
}

export const EXAMPLE_FOLDER = path.join(ROOT, 'public/example');

export function exampleFiles() {
  return fs
    .readdirSync(EXAMPLE_FOLDER)
    .map((name) => ({ path: name, bytes: fs.readFileSync(path.join(EXAMPLE_FOLDER, name)) }));
}
