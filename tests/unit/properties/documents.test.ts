import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapColumns } from '@/lib/sample-sheet/map-columns';
import { readSamples, textsToMatch } from '@/lib/sample-sheet/read-samples';
import { rehearseLoad } from '@/lib/server/studies/load';
import { sourceInMemory } from '@/lib/server/study-doc/source';
import { validateStudyDoc } from '@/lib/server/study-doc/validate';
import { runHere } from '@/lib/server/tasks/tasks';
import { hasErrors } from '@/lib/sheets/finding';
import { columnsOf } from '@/lib/sheets/profile';
import { studyDoc } from '@/lib/study-doc/profile';
import { limits } from '@/lib/tables/limits';
import { tidyText } from '@/lib/tables/text';
import { anyCell, leaksIn, runs, textOf, withSlips } from '../../support/arbitrary';
import { grid, records, workbook } from '../../support/tables';
import { validStudy } from '../../support/valid-study';

const context = { run: runHere };
const tidyCell = anyCell.map((cell) => (typeof cell === 'string' ? tidyText(cell) || null : cell));

const { sheets, files } = validStudy();
/** Every declared sheet and column, so that a slip can land in any of them. */
const VALID = Object.fromEntries(
  studyDoc.sheets.map((spec) => {
    const headers = columnsOf(spec).map(({ header }) => header);
    return [
      spec.name,
      [headers, ...(sheets[spec.name] ?? [{}]).map((row) => headers.map((header) => row[header] ?? null))],
    ];
  }),
);
const slippedDoc = fc.subarray(Object.keys(VALID), { minLength: 1, maxLength: 5 }).chain((names) =>
  fc.record(Object.fromEntries(names.map((name) => [name, withSlips(VALID[name], tidyCell)])), {
    noNullPrototype: true,
  }),
);
const sourceWith = (bytes) => sourceInMemory([{ path: 'study.xlsx', bytes }, ...files]);

test('a Study Doc with any slips gives findings that stand alone, or a plan', async () => {
  expect((await rehearseLoad(context, await sourceWith(workbook(VALID)))).findings).toEqual([]);
  await fc.assert(
    fc.asyncProperty(slippedDoc, async (changes) => {
      const { findings, created } = await rehearseLoad(context, await sourceWith(workbook({ ...VALID, ...changes })));
      expect(leaksIn(findings, changes)).toEqual([]);
      expect(Object.keys(created).length === 0).toBe(hasErrors(findings));
    }),
    runs(40),
  );
});

test('the annotated Study Doc keeps every value that was written', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(tidyCell, { minLength: 3, maxLength: 3 }), async (cells) => {
      const bytes = workbook({ ...VALID, Notes: [['a', 'b', 'c'], cells] });
      const { annotated } = await validateStudyDoc(context, await sourceWith(bytes), { annotate: true });
      expect(records(annotated)).toMatchObject({ Notes: records(bytes).Notes, Animals: records(bytes).Animals });
    }),
    runs(3),
  );
});

const SAMPLES = grid(`Sample ID,Organism,Body weight (g),age,ageUnit,Drug,Dose,Box
  L-01,mouse,26.5,12,weeks,metformin~aspirin,250 mg/kg~10 mg/kg,B4
  L-02,mouse,22.1,14 wk,,none,,B4`);
const readSheet = (rows) => readSamples(mapColumns([{ rows }], { mapping: {}, edits: {} }));

test('a sample sheet with any slips gives samples of text, or an error', () => {
  const typed = textOf('1', '.', ',', ' ', '~', 'mg', '/kg', 'e999', 'x10^', '-', '(', ')', 'age').map(
    (text) => tidyText(text) || null,
  );
  fc.assert(
    fc.property(withSlips(SAMPLES, fc.oneof(tidyCell, typed)), (rows) => {
      const { samples, findings } = readSheet(rows);
      expect(leaksIn(findings, rows)).toEqual([]);
      expect(samples.length > 0 || hasErrors(findings)).toBe(true);
      expect(textsToMatch(samples).filter(({ written }) => typeof written !== 'string' || written === '')).toEqual([]);
    }),
    runs(300),
  );
});

test('the longest column names do not hang a sample sheet', () => {
  const names = ['1', 'C1', 'a '].map((piece) => `${piece.repeat(limits.cellCharacters / 2)}!`);
  expect(readSheet([[...SAMPLES[0], ...names], SAMPLES[1]]).samples).toHaveLength(1);
});
