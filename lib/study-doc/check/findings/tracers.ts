import { defineFinding } from '@/lib/sheets/finding';
import { describeRows, listQuoted, quote } from '@/lib/sheets/wording';

export const invalidTracerName = defineFinding({
  code: 'invalid-tracer-name',
  severity: 'error',
  when: 'A tracer’s name cannot be read.',
  message: (written: string) =>
    `${quote(written)} is not a tracer’s name. Write it like glucose-[13C6], glucose-[1,2-13C2] or valine-[13C5,15N1].`,
});

export const invalidInfusateName = defineFinding({
  code: 'invalid-infusate-name',
  severity: 'error',
  when: 'An infusate’s name cannot be read.',
  message: (written: string) =>
    `${quote(written)} is not an infusate’s name. Write each tracer with its concentration in mM, like glucose-[13C6][200], and separate them with ";".`,
});

export const noRowGroup = defineFinding({
  code: 'no-row-group',
  severity: 'warning',
  when: 'A row of Tracers or Infusates has no row group.',
  message: () => 'There is no row group, so this row stands alone. Give rows that belong together the same number.',
});

export const rowGroupDisagrees = defineFinding({
  code: 'row-group-disagrees',
  severity: 'error',
  when: 'The rows of one row group have different compounds or names.',
  message: ({ values, rows }: { values: string[]; rows: number[] }) =>
    `${describeRows(rows).replace('r', 'R')} have the same row group, but ${listQuoted(values)} here. Make them agree, or give them different row groups.`,
});

export const definedTwice = defineFinding({
  code: 'defined-twice',
  severity: 'error',
  when: 'Two row groups are the same tracer or infusate.',
  message: ({ name, row }: { name: string; row: number }) =>
    `${quote(name)} is also defined in row ${row}. Remove one of them.`,
});

export const nameDisagrees = defineFinding({
  code: 'name-disagrees',
  severity: 'error',
  when: 'A typed tracer or infusate name contradicts the other columns.',
  message: ({ name, what }: { name: string; what: string }) =>
    `${quote(name)} does not agree with ${what} in the other columns. Mend one, or clear the name.`,
});

export const nameHasOtherParts = defineFinding({
  code: 'name-has-other-parts',
  severity: 'warning',
  when: 'A typed name has more or fewer parts than its row group has rows.',
  message: ({ name, parts, rows }: { name: string; parts: number; rows: number }) =>
    `${quote(name)} has ${parts} parts, but its row group has ${rows}. The name is used.`,
});

export const impossibleLabel = defineFinding({
  code: 'impossible-label',
  severity: 'error',
  when: 'A tracer’s label does not fit its compound or its element.',
  message: (fault: string) => fault,
});

export const labelPositions = defineFinding({
  code: 'label-positions',
  severity: 'error',
  when: 'A partial label has no positions, or their number is not its count. Fewer than the count is a warning.',
  message: (fault: string) => fault,
});

export const tracerTwiceInInfusate = defineFinding({
  code: 'tracer-twice-in-infusate',
  severity: 'error',
  when: 'An infusate has one tracer twice, or more concentrations than tracers.',
  message: (tracer: string) =>
    `${quote(tracer)} has two concentrations in this infusate. Remove one row, or give it another row group.`,
});

export const groupNameConflict = defineFinding({
  code: 'tracer-group-conflict',
  severity: 'error',
  when: 'One group name stands for different sets of tracers, or one set has different group names.',
  message: (fault: string) => `${fault} A set of tracers has one Tracer Group Name, or none, wherever it is used.`,
});

export const tracerBySynonym = defineFinding({
  code: 'tracer-by-synonym',
  severity: 'warning',
  when: 'A tracer in an infusate is written with a synonym of its compound.',
  message: ({ written, name }: { written: string; name: string }) =>
    `${quote(written)} is stored as ${quote(name)}, with the compound’s primary name.`,
});
