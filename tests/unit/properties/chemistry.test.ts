import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaKey, parseFormula } from '@/lib/chemistry/formula';
import { infusateName, parseInfusateName, threeFigures } from '@/lib/chemistry/infusate-names';
import { ELEMENTS, formatIsotopeLabel, parseIsotopeLabel } from '@/lib/chemistry/isotopes';
import { parsePositions, parseTracerName, tracerName } from '@/lib/chemistry/tracer-names';
import { anyText, runs, textOf } from '../../support/arbitrary';

const check = (...property) => fc.assert(fc.property(...property), runs(300));

const MASSES = { C: 13, H: 2, N: 15, O: 18, P: 32, S: 34 };
const count = fc.integer({ min: 1, max: 99 });
const heavyAtoms = fc
  .tuple(fc.subarray([...ELEMENTS]), fc.array(count, { minLength: 6, maxLength: 6 }))
  .map(([elements, counts]) =>
    elements.map((element, at) => ({ element, massNumber: MASSES[element], count: counts[at] })),
  );
const tracer = fc
  .tuple(textOf('a', 'L', '-', ',', ' ', '(', ')', '[', ']', '1', 'β'), heavyAtoms, fc.subarray([1, 2, 3, 12]))
  .filter(([, atoms]) => atoms.length > 0)
  .map(([name, atoms, positions]) => ({
    compound: `x${name}x`,
    labels: atoms.map((each) => ({ ...each, positions })),
  }));

test('a formula reads back the same, whatever its order and charge', () => {
  const atoms = fc.uniqueArray(fc.tuple(fc.constantFrom('C', 'H', 'Cl', 'N', 'Na'), count), {
    minLength: 1,
    selector: ([symbol]) => symbol,
  });
  check(atoms, fc.constantFrom('', '-', '+', '-2'), (written, charge) => {
    const formula = parseFormula(written.flat().join('') + charge);
    expect([formula, parseFormula(formulaKey(formula))]).toEqual([new Map(written), new Map(written)]);
  });
});

test('an isotope label reads back the same', () => {
  check(heavyAtoms, (atoms) => void expect(parseIsotopeLabel(formatIsotopeLabel(atoms))).toEqual(atoms));
});

test('a tracer reads back the same', () => {
  check(tracer, (given) => void expect(parseTracerName(tracerName(given))).toEqual(given));
});

test('an infusate reads back the same, to three figures', () => {
  const dose = fc.record({ tracer, concentration: fc.double({ min: 0, max: 1e9, noNaN: true }) });
  check(
    fc.constantFrom(undefined, 'BCAAs', 'mix [2]'),
    fc.array(dose, { minLength: 1, maxLength: 3 }),
    (groupName, doses) => {
      const rounded = doses.map((each) => ({ ...each, concentration: Number(threeFigures(each.concentration)) }));
      const read = parseInfusateName(infusateName({ groupName, doses }));
      expect([read.groupName, new Set(read.doses)]).toEqual([groupName, new Set(rounded)]);
    },
  );
});

test('whatever is read from any text has whole numbers that can be written again', () => {
  const number = fc.constantFrom('0', '1', '6', '13', '9'.repeat(25), '9'.repeat(400));
  const nearly = fc
    .tuple(number, number, number)
    .chain(([a, b, c]) => fc.constantFrom(`x-[${a}-${b}C${c}]`, `${a},${b}`, `C${a}H${b}`, `C${a}-label-${b}`));
  check(fc.oneof(anyText, nearly), (text) => {
    const labels = [...(parseTracerName(text)?.labels ?? []), ...(parseIsotopeLabel(text) ?? [])];
    const numbers = [
      ...labels.flatMap(({ massNumber, count, positions = [] }) => [massNumber, count, ...positions]),
      ...(parsePositions(text) ?? []),
      ...(parseFormula(text)?.values() ?? []),
    ];
    expect(numbers.filter((each) => !Number.isSafeInteger(each))).toEqual([]);
  });
});
