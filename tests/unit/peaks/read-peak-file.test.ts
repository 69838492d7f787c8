import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { longTable } from '@/lib/peaks/long-table';
import { readPeakFile } from '@/lib/peaks/read-peak-file';
import { codes, grid, PROPERTY, utf8, workbook } from '../../support/tables';

/** Values as `header group formula label raw corrected`. */
function read(content, path = 'data_cor.csv') {
  const bytes =
    typeof content === 'string'
      ? utf8(content.replace(/^ +/gm, ''))
      : content instanceof Uint8Array
        ? content
        : workbook(content);
  const { peaks, findings } = readPeakFile({ path, bytes });
  const values =
    peaks &&
    [...longTable(peaks)].flat().map((row) =>
      row
        .slice(2, 8)
        .map((cell) => cell ?? '-')
        .join(' '),
    );
  return { peaks, format: peaks?.format, values, findings };
}

const MAVEN = `metaGroupId,medMz,medRt,isotopeLabel,compound,formula,parent,s1,s2
  1,89.02,7.5,C12 PARENT,lactate,C3H6O3,89.02,900.5,800
  1,92.03,7.5,C13-label-3,lactate,C3H6O3,89.02,100,0`;
const VALUES = [
  's1 lactate C3H6O3 C12 PARENT - 900.5',
  's2 lactate C3H6O3 C12 PARENT - 800',
  's1 lactate C3H6O3 C13-label-3 - 100',
  's2 lactate C3H6O3 C13-label-3 - 0',
];

describe('each format', () => {
  test('AccuCor: raw values are joined by label, and are null where there is none', () => {
    const { format, values, findings } = read({
      Original:
        'Compound,Formula,IsotopeLabel,s1,s2\nurate,C5H4N4O3,C12 PARENT,90,\nurate,C5H4N4O3,D2-label-2,9,NA\nurate,C5H4N4O3,C13-label-1,5,5',
      ' corrected ': 'adductName,Compound,D_Label,s1,s2\n3,urate,0,95,1\n3,urate,1,0,2\n3,urate,2,8,3',
    });
    expect({ format, findings }).toEqual({ format: 'accucor', findings: [] });
    expect(values).toEqual([
      's1 urate C5H4N4O3 C12 PARENT 90 95',
      's2 urate C5H4N4O3 C12 PARENT - 1',
      's1 urate C5H4N4O3 H2-label-1 - 0',
      's2 urate C5H4N4O3 H2-label-1 - 2',
      's1 urate C5H4N4O3 H2-label-2 9 8',
      's2 urate C5H4N4O3 H2-label-2 - 3',
    ]);
  });

  test('AccuCor as text, whose samples may be named like wells', () => {
    expect(read('Compound,N_Label,C13,H2\nserine,0,5,6\nserine,1,7,8')).toMatchObject({
      format: 'accucor',
      values: [
        'C13 serine - C12 PARENT - 5',
        'H2 serine - C12 PARENT - 6',
        'C13 serine - N15-label-1 - 7',
        'H2 serine - N15-label-1 - 8',
      ],
    });
  });

  test('AccuCor2', () => {
    const sheets = {
      Original: 'Compound,mz,nC,nN,Keep,s1\nserine,104,0,0,1,50\nserine,104,2,1,1,7\nserine,104,1,1,0,1',
      Corrected: 'Compound,C13,N15,s1\nserine,0,0,55\nserine,2,1,6',
    };
    expect(read(sheets)).toMatchObject({
      format: 'accucor2',
      findings: [],
      values: ['s1 serine - C12 PARENT 50 55', 's1 serine - C13N15-label-2-1 7 6'],
    });
  });

  test.each(['absolte', 'Absolute'])('IsoCorr, from the sheet %s', (name) => {
    expect(read({ enrichment: MAVEN.replace('900.5', '0.9'), [name]: MAVEN })).toMatchObject({
      format: 'isocorr',
      values: VALUES,
      findings: [],
    });
  });

  test('Iso-Autocorr', () => {
    const { format, values } = read({ original: MAVEN.replace('900.5', '870'), cor_pct: MAVEN, cor_abs: MAVEN });
    expect([format, values[0]]).toEqual(['isoautocorr', 's1 lactate C3H6O3 C12 PARENT 870 900.5']);
  });

  test('unicorr, with NA for a formula', () => {
    const table =
      'Sample Header,Compound,Formula,IsotopeLabel,Corrected Abundance\na,lactate,NA,C12 PARENT,5\nb,lactate,C3H6O3,C12 PARENT,7';
    expect(read(table).values).toEqual(['a lactate C3H6O3 C12 PARENT - 5', 'b lactate C3H6O3 C12 PARENT - 7']);
  });

  test('unicorr, in which a sample need not have every row', () => {
    const table =
      'Sample Header,Compound,Formula,IsotopeLabel,Raw Abundance,Corrected Abundance\na,lactate,C3H6O3,C12 PARENT,,5\n007,lactate,,C12 PARENT,6,7\n007,lactate,,C13-label-1,,2';
    expect(read(table)).toMatchObject({
      format: 'unicorr',
      findings: [],
      values: [
        'a lactate C3H6O3 C12 PARENT - 5',
        '007 lactate C3H6O3 C12 PARENT 6 7',
        '007 lactate C3H6O3 C13-label-1 - 2',
      ],
    });
  });
});

describe('the same values', () => {
  test.each(
    Object.entries({
      'under a title, with cohort and empty rows': `Run 4\n\n${MAVEN.replace('\n', '\n,,,,,,,ctrl,ko\n\n')}`,
      'with decimal commas': MAVEN.replaceAll(',', ';').replaceAll('.', ','),
      'with headers in other case and spacing': MAVEN.replace('isotopeLabel,compound', 'Isotope Label, COMPOUND '),
      'on a later sheet of any name': { Notes: 'by AB', Export: MAVEN },
      'with a later pick under a new metaGroupId': MAVEN.replace('1,92.03', '5,92.03'),
    }),
  )('%s', (_, content) => {
    expect(read(content)).toMatchObject({ values: VALUES, findings: [] });
  });

  test('with the columns reversed', () => {
    expect(read({ Data: grid(MAVEN).map((row) => row.reverse()) }).values.sort()).toEqual(VALUES.toSorted());
  });

  test('beside added columns and a row of totals, each of which is reported', () => {
    const rows = grid(MAVEN).map((row, at) => [
      at ? 3 : 'Tier',
      ...row,
      at ? 900 : 'Max Peak',
      at ? 'ok' : 'Checked',
      at ? 1 : null,
    ]);
    const { values, findings } = read({
      Data: [...rows, ['Total', null, null, null, null, null, null, null, 1000.5, 800]],
    });
    expect(values).toEqual(VALUES);
    expect(findings.map(({ code, column, row }) => `${code} ${column ?? row}`).sort()).toEqual([
      'column-left-out Checked',
      'column-left-out Max Peak',
      'column-left-out Tier',
      'column-without-header 1',
      'row-left-out 4',
    ]);
  });
});

test('a compound picked twice is two peak groups, each with its own raw values', () => {
  const { peaks, values } = read({
    Original:
      'metaGroupId,isotopeLabel,compound,formula,s1\n1,C12 PARENT,x,C2H4,10\n2,C12 PARENT,y,C2H6,20\n3,C12 PARENT,x,C2H4,30',
    Corrected: 'Compound,C_Label,s1\nx,0,11\ny,0,21\nx,0,31',
  });
  expect(peaks.groups).toHaveLength(3);
  expect(values).toEqual(['s1 x C2H4 C12 PARENT 10 11', 's1 y C2H6 C12 PARENT 20 21', 's1 x C2H4 C12 PARENT 30 31']);
});

describe('a faulty cell is one finding at its place, and the rest is read', () => {
  test.each([
    ['100,0', 'high,0', { code: 'invalid-peak-value', row: 3, column: 's1' }],
    ['100,0', '-4,0', { code: 'invalid-peak-value', row: 3, column: 's1' }],
    ['100,0', 'NaN,0', { code: 'missing-peak-value', row: 3, column: 's1' }],
    ['C13-label-3', 'M+3', { code: 'invalid-isotope-label', row: 3, column: 'isotopeLabel' }],
    ['C13-label-3', 'C13-label-4', { code: 'label-exceeds-formula', row: 3 }],
    ['C12 PARENT', 'C13-label-1', { code: 'missing-parent-peak', row: 2 }],
    ['100,0', '100,0\n1,92,7.5,C13-label-3,lactate,C3H6O3,89,1,1', { code: 'duplicate-isotopologue', row: 4 }],
  ])('%s as %s', (good, bad, finding) => {
    const { peaks, findings } = read(MAVEN.replace(good, bad));
    expect(findings).toMatchObject([{ ...finding, file: 'data_cor.csv' }]);
    expect(peaks.sampleHeaders).toEqual(['s1', 's2']);
  });

  test('raw and corrected sheets with different samples', () => {
    expect(codes(read({ original: MAVEN.replace('s2', 's3'), cor_abs: MAVEN }).findings)).toEqual([
      'unequal-sample-columns',
      'unequal-sample-columns',
    ]);
  });

  test('a fault in every cell is counted, not listed', () => {
    const { findings } = read(
      `Compound,C_Label,s1\n${Array.from({ length: 500 }, (_, at) => `c${at},0,-1`).join('\n')}`,
    );
    expect(findings).toHaveLength(201);
    expect(findings.at(-1).message).toMatch(/^300 more cells/);
  });
});

test.each([
  ['duplicate-sample-header', MAVEN.replace('s2', 's1')],
  ['unsupported-label-column', 'Compound,O_Label,s1\nwater,0,5'],
  ['missing-peak-column', { Original: MAVEN, Corrected: 'Compound,s1\nlactate,5' }],
  ['missing-peak-column', MAVEN.replace('isotopeLabel', 'isotope')],
  ['uncorrected-input', 'Compound,Formula,IsotopeLabel,s1\nlactate,C3H6O3,C12 PARENT,5'],
  ['no-sample-columns', 'Compound,C_Label\nlactate,0'],
  ['no-peaks', 'Compound,C_Label,s1'],
  ['damaged-file', MAVEN.slice(0, -4)],
  ['unknown-peak-format', 'mouse,weight\nM1,25'],
])('%s makes a file unusable', (code, content) => {
  const { peaks, findings } = read(content);
  expect([peaks, codes(findings)]).toEqual([undefined, [code]]);
});

test('a file that may be uncorrected, or holds fractions, is read with a warning', () => {
  expect(read(MAVEN, 'cortex_uncorrected.csv')).toMatchObject({
    values: VALUES,
    findings: [{ code: 'maybe-uncorrected', severity: 'warning' }],
  });
  expect(read('Compound,C_Label,s1,s2\nx,0,0.75,0\nx,1,0.25,0').findings).toMatchObject([
    { code: 'holds-fractions', severity: 'warning' },
  ]);
});

test('whatever is put in its cells, a file gives peaks or says why not', () => {
  const change = fc.tuple(
    fc.nat(2),
    fc.nat(8),
    fc.oneof(fc.constantFrom(null, 'Compound', 'C_Label', 'C13', 'Sample Header'), fc.string(), fc.integer()),
  );
  fc.assert(
    fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
      const rows = grid(MAVEN);
      for (const [row, column, cell] of changes) rows[row][column] = cell;
      const { peaks, findings } = read({ Data: rows });
      expect(peaks !== undefined || findings.some(({ severity }) => severity === 'error')).toBe(true);
    }),
    PROPERTY,
  );
});
