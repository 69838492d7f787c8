import fc from 'fast-check';
import { expect, test } from 'vitest';
import { longTable } from '@/lib/peaks/long-table';
import { readPeakTables } from '@/lib/peaks/read-peak-file';
import { readScanFile } from '@/lib/peaks/read-scan-file';
import { controlWord, isBlank, lookAlikeKey, sampleNames } from '@/lib/peaks/sample-headers';
import { summarise } from '@/lib/peaks/summary';
import { hasErrors } from '@/lib/sheets/finding';
import { readNames } from '@/lib/study-doc/inference/read-names';
import { limits } from '@/lib/tables/limits';
import { tidyText } from '@/lib/tables/text';
import { anyCell, anyText, leaksIn, runs, textOf, withSlips } from '../../support/arbitrary';
import { grid, utf8 } from '../../support/tables';
import { mzxml } from '../../support/valid-study';

const tidyCell = anyCell.map((cell) => (typeof cell === 'string' ? tidyText(cell) || null : cell));
const MAVEN =
  'medMz,medRt,isotopeLabel,compound,formula,s1,s2\n89,7,C12 PARENT,lactate,C3H6O3,9,8\n92,7,C13-label-3,lactate,C3H6O3,1,0';

test.each(
  Object.entries({
    AccuCor: {
      Original: 'Compound,Formula,IsotopeLabel,s1,s2\nurate,C5H4N4O3,C12 PARENT,90,1\nurate,C5H4N4O3,C13-label-1,5,5',
      Corrected: 'Compound,C_Label,s1,s2\nurate,0,95,1\nurate,1,0,2',
    },
    AccuCor2: {
      Original: 'Compound,mz,nC,nN,Keep,s1\nserine,104,0,0,1,50\nserine,104,2,1,1,7',
      Corrected: 'Compound,C13,N15,s1\nserine,0,0,55\nserine,2,1,6',
    },
    IsoCorr: { absolte: MAVEN },
    'Iso-Autocorr': { original: MAVEN, cor_abs: MAVEN },
    UniCorr: {
      Data: 'MedMz,MedRt,IsotopeLabel,Formula,Compound,Sample Header,Raw Abundance,Corrected Abundance\n89,7,C12 PARENT,C3H6O3,lactate,s1,9,8\n92,7,C13-label-3,C3H6O3,lactate,s1,2,1',
    },
  }),
)('%s with any slips gives finite values, or an error', (_, sheets) => {
  const read = (tables) => readPeakTables('a_cor.xlsx', { container: 'xlsx', tables });
  expect(read(Object.entries(sheets).map(([name, text]) => ({ name, rows: grid(text) }))).findings).toEqual([]);
  const tables = Object.entries(sheets).map(([name, text]) =>
    withSlips(grid(text), tidyCell).map((rows) => ({ name, rows })),
  );
  fc.assert(
    fc.property(fc.tuple(...tables), (given) => {
      const { peaks, findings } = read(given);
      expect(leaksIn(findings, given)).toEqual([]);
      if (!peaks) return void expect(hasErrors(findings)).toBe(true);
      expect(
        [...longTable(peaks)].flat(2).filter((cell) => typeof cell === 'number' && !Number.isFinite(cell)),
      ).toEqual([]);
      expect(summarise(peaks).sampleHeaders).toEqual(peaks.sampleHeaders);
    }),
    runs(150),
  );
});

test('distinct headers give distinct sample names, and each gets a reading', () => {
  const words = textOf('m1', 'liver', 'pos', 'neg', 'scan2', 'cd4', 'blank', 'QC', '30min', '2', '_', '_', '-', ' ');
  fc.assert(
    fc.property(fc.uniqueArray(fc.oneof(words, words, anyText).map(tidyText).filter(Boolean)), (headers) => {
      const names = [...sampleNames(headers).names.values()];
      expect(new Set(names.filter(Boolean)).size).toBe(headers.length);
      expect(
        readNames(
          names.map((name) => ({ name, files: ['a.csv'] })),
          ['liver'],
        ),
      ).toHaveLength(names.length);
      for (const header of headers) {
        expect([typeof isBlank(header), typeof lookAlikeKey(header)]).toEqual(['boolean', 'string']);
        expect(header).toContain(controlWord(header) ?? '');
      }
    }),
    runs(200),
  );
});

test('the longest header does not hang the reading of names', () => {
  const names = ['1,'.repeat(limits.cellCharacters / 2), 'm1_liver'].map((name) => ({ name, files: ['a.csv'] }));
  expect(readNames(names, ['liver']).map(({ tissue }) => tissue?.value)).toEqual([undefined, 'liver']);
});

test('an mzXML file with any value changed gives a finite range, or a finding', async () => {
  const pieces = mzxml({ polarities: '++' }).split('"');
  await fc.assert(
    fc.asyncProperty(fc.nat(pieces.length - 1), anyText, async (at, text) => {
      const { info, findings } = await readScanFile('a.mzXML', [utf8(pieces.with(at, text).join('"'))]);
      expect(findings).toHaveLength(info ? 0 : 1);
      if (info)
        expect(info.rawName !== '' && 0 < info.lowMz && info.lowMz <= info.highMz && info.highMz < Infinity).toBe(true);
    }),
    runs(1000),
  );
});

test('an mzXML file reads the same in any pieces, and is refused if cut anywhere', async () => {
  const bytes = Buffer.from(mzxml().replace('a.raw', 'é.raw'), 'latin1');
  const whole = await readScanFile('a.mzXML', [bytes]);
  expect(whole.info.rawName).toBe('é.raw');
  for (let at = 1; at < bytes.length; at++) {
    expect(await readScanFile('a.mzXML', [bytes.subarray(0, at), bytes.subarray(at)])).toEqual(whole);
    expect(hasErrors((await readScanFile('a.mzXML', [bytes.subarray(0, at)])).findings)).toBe(true);
  }
});
