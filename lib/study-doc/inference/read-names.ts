import { readAnimals } from './animals';
import { readTimes } from './times';
import { readTissues, type Guess, type SampleName, type TissueReading } from './tissues';

const LONGEST_READ = 256;

export interface NameReading extends TissueReading {
  animal?: Guess<string>;
  minutes?: Guess<number>;
}

/** All that a study's sample names say, in their order. Whatever is doubtful is left out. */
export function readNames(samples: readonly SampleName[], listedTissues: readonly string[]): NameReading[] {
  // The time that a name takes grows faster than its length, and one this long is no name.
  const readable = samples.map((sample) => (sample.name.length > LONGEST_READ ? { ...sample, name: '' } : sample));
  const readings = readTissues(readable, listedTissues);
  const animals = readAnimals(readings);
  const times = readTimes(readings.map(({ words }) => words));
  return readings.map((reading, at) => ({ ...reading, animal: animals[at], minutes: times[at] }));
}
