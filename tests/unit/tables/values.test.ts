import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDate } from '@/lib/tables/dates';
import { detectDecimalMark, readNumber } from '@/lib/tables/numbers';
import { relativeToStudyFolder, roleByName, shortestDistinctPaths } from '@/lib/tables/paths';
import { PROPERTY } from '../../support/tables';

test.each([
  ['1.5e3', 1500],
  ['12,5', 12.5],
  ['0,125', 0.125],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ["1'234'567", 1234567],
  ['1,2E+03', 1200],
  ['１２', 12],
  ['−3', -3],
])('%s is %d', (text, value) => {
  expect(readNumber(text)).toEqual({ kind: 'number', value });
});

test.each(['12 g', '1,23,4', '0x10', 'Infinity', '1e999', '#DIV/0!'])('%s is not a number', (text) => {
  expect(readNumber(text)).toEqual({ kind: 'invalid' });
});

test('1,234 and 1.234 are settled by the rest of the table, or else reported', () => {
  expect(readNumber('1,234')).toEqual({ kind: 'ambiguous', values: [1234, 1.234] });
  expect(readNumber('1,234', detectDecimalMark(['1,234', '0,5'])).value).toBe(1.234);
  expect(readNumber('1,234', detectDecimalMark(['1,234', '0.5'])).value).toBe(1234);
  expect(readNumber('1.234', detectDecimalMark(['1.234', '7,25'])).value).toBe(1234);
  expect(readNumber('1.234', detectDecimalMark(['0.5', '7,25'])).kind).toBe('ambiguous');
});

test.each([
  45379,
  '2024-03-28',
  '2024-03-28 00:00:00',
  '2024-03-28T23:30:00Z',
  '2024/3/28',
  '20240328',
  '28.03.2024',
  '3/28/24',
  '28-Mar-24',
  'March 28th, 2024',
  'Thu, 28 Mar 2024',
])('%s is 28 March 2024', (cell) => expect(readDate(cell)).toEqual({ kind: 'date', date: '2024-03-28' }));

test('a date with two readings gives both, unless they are the same day', () => {
  expect(readDate('03/04/2021')).toEqual({ kind: 'ambiguous', dates: ['2021-03-04', '2021-04-03'] });
  expect(readDate('04/04/2021')).toEqual({ kind: 'date', date: '2021-04-04' });
});

test.each(['2023-02-29', '13/13/2021', 'March 2024', 150, 'yesterday'])('%s is not a date', (cell) => {
  expect(readDate(cell)).toEqual({ kind: 'invalid' });
});

test('any number reads back from its text, with either decimal mark', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true, min: 0 }), (value) => {
      expect(readNumber(String(value)).value).toBe(value);
      expect(readNumber(String(value).replace('.', ','), ',').value).toBe(value);
    }),
    PROPERTY,
  );
});

test('paths lose the study folder, and keep what tells files apart', () => {
  expect(relativeToStudyFolder(['study/pos/cor.xlsx', 'study/neg/cor.xlsx', 'late.csv'])).toEqual([
    'pos/cor.xlsx',
    'neg/cor.xlsx',
    'late.csv',
  ]);
  expect(relativeToStudyFolder(['pos/cor.xlsx', 'neg/cor.xlsx'])).toEqual(['pos/cor.xlsx', 'neg/cor.xlsx']);
  expect(relativeToStudyFolder(['neg/cor.xlsx', 'cor.xlsx'])).toEqual(['neg/cor.xlsx', 'cor.xlsx']);
  expect(shortestDistinctPaths(['/a/pos/x/cor.xlsx', '/a/neg/x/cor.xlsx', '/a/b.csv'])).toEqual([
    'pos/x/cor.xlsx',
    'neg/x/cor.xlsx',
    'b.csv',
  ]);
  expect(['a/B.XLSX', 'a/~$b.xlsx', '__MACOSX/b.csv', 'a/._b.csv', 'b.mzXML', 'b.raw'].map(roleByName)).toEqual([
    'table',
    'other',
    'other',
    'other',
    'scan',
    'other',
  ]);
});
