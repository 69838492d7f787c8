import { checkSdrf } from '@/lib/sdrf/check/check';
import { BUILT_IN_TEMPLATES } from '@/lib/sdrf/templates/built-in';

/** The columns of two samples, as `[header, ...cells]`. One cell stands for both rows. */
const VALID = [
  ['source name', 'donor_1', 'donor_2'],
  ['characteristics[organism]', 'Homo sapiens'],
  ['characteristics[organism part]', 'liver'],
  ['characteristics[cell type]', 'not applicable'],
  ['characteristics[disease]', 'normal'],
  ['characteristics[age]', '41Y', '30Y6M'],
  ['characteristics[sex]', 'female', 'male'],
  ['characteristics[ancestry category]', 'not available'],
  ['characteristics[individual]', 'd1', 'd2'],
  ['characteristics[biological replicate]', '1', '2'],
  ['assay name', 'run_1', 'run_2'],
  ['technology type', 'proteomic profiling by mass spectrometry'],
  ['comment[proteomics data acquisition method]', 'Data-dependent acquisition'],
  ['comment[label]', 'label free sample'],
  ['comment[instrument]', 'NT=Q Exactive HF;AC=MS:1002523'],
  ['comment[cleavage agent details]', 'AC=MS:1001251;NT=Trypsin'],
  ['comment[modification parameters]', 'NT=Carbamidomethyl;AC=UNIMOD:4;TA=C;MT=fixed'],
  ['comment[modification parameters]', 'NT=Oxidation; AC=Unimod:35;TA=M;MT=variable'],
  ['comment[dissociation method]', 'NT=HCD;AC=PRIDE:0000590'],
  ['comment[precursor mass tolerance]', '10 ppm'],
  ['comment[fragment mass tolerance]', '0.02 Da'],
  ['comment[fraction identifier]', '1'],
  ['comment[technical replicate]', '1'],
  ['comment[data file]', 'liver_a.raw', 'liver_b.raw'],
  ['comment[sdrf version]', 'v1.1.0'],
  ['comment[sdrf template]', 'NT=ms-proteomics;VV=v1.1.0'],
  ['comment[sdrf template]', 'human v1.1.0'],
  ['factor value[sex]', 'female', 'male'],
];

/** An SDRF with no finding, after `change` has edited its rows. `set` writes a header's last column, by spreadsheet row. */
export function validSdrf(change?) {
  const rows = [0, 1, 2].map((row) => VALID.map((column) => column[row] ?? column[1]));
  const at = (header) => rows[0].lastIndexOf(header);
  change?.({
    rows,
    set: (header, value, ...which) =>
      (which.length > 0 ? which : [2, 3]).forEach((row) => (rows[row - 1][at(header)] = value)),
    add: (header, value, before = header.startsWith('char') ? 'assay name' : 'comment[data file]') => {
      const index = at(before);
      rows.forEach((cells, row) => cells.splice(index, 0, row === 0 ? header : value));
    },
    remove: (header) => {
      const index = at(header);
      rows.forEach((cells) => cells.splice(index, 1));
    },
  });
  return { sheets: [{ name: 'SDRF', rows }], proposals: [] };
}

export const check = (document, options = {}) => checkSdrf(document, { templates: BUILT_IN_TEMPLATES, ...options });

/** The cells under the first column with a header. */
export function columnOf({ sheets: [{ rows }] }, header) {
  const at = rows[0].indexOf(header);
  return rows.slice(1).map((cells) => cells[at]);
}

/** A copy with each finding's fix in its cell. */
export function withFixes(document, findings) {
  const rows = structuredClone(document.sheets[0].rows);
  for (const { row, column, occurrence = 1, fix } of findings.filter((finding) => finding.fix))
    rows[row - 1][rows[0].flatMap((header, at) => (header === column ? at : []))[occurrence - 1]] = fix.value;
  return { ...document, sheets: [{ name: 'SDRF', rows }] };
}
