import { sole } from '@/lib/collections';
import { quote } from '@/lib/sheets/wording';
import type { Guess } from './tissues';
import type { Word } from './words';

// Beside these words, a duration is how long something else lasted.
const OTHER_DURATION = /^(fast(ed|ing)?|refed|refeed|cold|starv(ed|ation)|old)$/i;

/** The collection time, in minutes, that each sample's name carries. */
export function readTimes(names: readonly Word[][]): (Guess<number> | undefined)[] {
  const hasUnit = ({ role, text }: Word) => role === 'time' || (role === 'timePoint' && text.endsWith('m'));
  const hasOtherNumber = (words: Word[]) =>
    words.some(({ role, text }) => (role === 'other' || role === 'replicate') && /\d/.test(text));
  // t0, t30, t90 are minutes. T1, T2, T3 count something else.
  const points = names.flatMap((words) =>
    words.some(hasUnit) ? [] : words.filter(({ role }) => role === 'timePoint'),
  );
  const roundPoints = points.filter(({ minutes = 1 }) => minutes % 5 === 0);
  const pointsAreMinutes = roundPoints.length * 2 > points.length && points.some(({ minutes = 0 }) => minutes >= 15);

  return names.map((words) => {
    const stated = words.filter(
      (word, at) =>
        hasUnit(word) && ![words[at - 1], words[at + 1]].some((near) => OTHER_DURATION.test(near?.text ?? '')),
    );
    const bare = pointsAreMinutes && !words.some(hasUnit) ? words.filter(({ role }) => role === 'timePoint') : [];
    const word = sole(stated.length > 0 ? stated : bare);
    if (word?.minutes === undefined || (word.role === 'timePoint' && !hasOtherNumber(words))) return undefined;
    return {
      value: word.minutes,
      reason: `${quote(word.text)} in the sample's name is read as ${word.minutes} minutes.`,
    };
  });
}
