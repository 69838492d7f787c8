import { groupBy } from '@/lib/collections';
import { isBlank } from '@/lib/peaks/sample-headers';
import type { BuildReport } from '@/lib/study-doc/build-report';

type Sample = BuildReport['samples'][number];
export type SampleField = 'tissue' | 'animal' | 'time';

/** A sample with the peak file columns that measure it. Skipped columns have a row but no sample. */
export interface SampleRow {
  /** Stays the same when the sample is renamed or skipped. */
  id: string;
  name: string;
  columns: BuildReport['columns'];
  sample?: Sample;
}

export function sampleRows({ columns, samples }: BuildReport): SampleRow[] {
  const byName = new Map(samples.map((sample) => [sample.key, sample]));
  const measured = Array.from(groupBy(columns, ({ skipped, sample }) => `${skipped} ${sample}`).values(), (own) => {
    const [{ key: id, sample: name, skipped }] = own;
    return { id, name, columns: own, sample: skipped ? undefined : byName.get(name) };
  });
  // Blanks need no attention, so they come last.
  measured.sort((a, b) => Number(isBlank(a.name)) - Number(isBlank(b.name)));
  const shown = new Set(measured.map(({ sample }) => sample));
  return [
    ...measured,
    ...samples
      .filter((sample) => !shown.has(sample))
      .map((sample) => ({ id: sample.key, name: sample.key, columns: [], sample })),
  ];
}

export function hasGap({ sample }: SampleRow): boolean {
  return sample !== undefined && (sample.tissue.value === '' || sample.animal.value === '');
}

/** The other samples that a correction probably applies to. A value that a person gave is never among them. */
export function samplesLike(
  samples: Sample[],
  edited: Sample,
  field: SampleField,
): { keys: string[]; description: string } {
  const { value } = edited[field];
  const open = samples.filter(
    (sample) => sample !== edited && sample[field].value === value && (value === '' || sample[field].reason),
  );
  const keysOf = (list: Sample[]) => list.map(({ key }) => key);
  if (field === 'tissue') {
    const word = edited.tissueWord;
    return {
      keys: keysOf(open.filter(({ tissueWord }) => tissueWord === word)),
      description: word ? `named with "${word}"` : value ? `marked ${value}` : 'with no tissue',
    };
  }
  if (field === 'animal') return { keys: value === '' ? [] : keysOf(open), description: `of ${value}` };
  return { keys: keysOf(open), description: value === '' ? 'with no time' : `at ${value} minutes` };
}
