/** What a part of a sample's name says. `site` stands where other names have a tissue, but is not understood. */
export type Role = 'tissue' | 'site' | 'time' | 'timePoint' | 'replicate' | 'noise' | 'other';

export interface Word {
  text: string;
  role: Role;
  /** For `time`, and for a `timePoint` such as t90, which may or may not be minutes. */
  minutes?: number;
}

const NUMBER = String.raw`\d+(?:[.p]\d+)?`;
const TIME = new RegExp(`^t?(${NUMBER}) ?(min(?:ute)?s?|h(?:ou)?rs?|h|sec)$`, 'i');
const DOSE = new RegExp(`^${NUMBER}([mµμun](m|l|g|mol)|mpk|mgkg|pct|x)$`, 'i');
const METHOD = /^(hilic\w*|c18|rp|lcms|msms|ms[12]?scan|full(scan)?|pos|neg|redo|rerun|reinj|\d{12,})$/i;
const REPLICATE = /^(rep(licate)?|tech(rep)?|inj(ection)?)[_ -]?\d+$/i;
const LONGEST_HOURS = 240;

const ANIMAL_WORD = 'mouse|mice|rat|animal|pig|subject|subj|patient|id';
const SEPARATED = new RegExp(
  String.raw`(?<![\p{L}\p{N}])(?:(?:${ANIMAL_WORD}|rep|replicate)[_ #-]+\d+|${NUMBER}[_ ](?:mins?|minutes|hrs?|hours?)|t?\d+\.\d+\p{L}+)(?![\p{L}\p{N}])|[\p{L}\p{N}]+`,
  'giu',
);
const ANIMAL_ID = new RegExp(`^(?:${ANIMAL_WORD}|ms?)[_ #-]*(\\d+[a-z]?)$`, 'i');

/** Splits at separators, but keeps `Mouse 3`, `30 min` and `0.5h` whole. */
export function splitName(name: string): string[] {
  return name.match(SEPARATED) ?? [];
}

/** Classifies anything but a tissue. */
export function toWord(text: string): Word {
  const [, amount, unit = ''] = TIME.exec(text.replace('_', ' ')) ?? [];
  if (amount !== undefined) {
    const value = Number(amount.replace(/p/i, '.'));
    if (!/^h/i.test(unit)) return { text, role: 'time', minutes: /^s/i.test(unit) ? value / 60 : value };
    if (value <= LONGEST_HOURS) return { text, role: 'time', minutes: value * 60 };
  }
  const [, hours, minutes] = /^t?(\d\d?)hr?([0-5]\d)(?:m|min)?$/i.exec(text) ?? [];
  if (hours !== undefined) return { text, role: 'time', minutes: 60 * Number(hours) + Number(minutes) };
  // 120m is minutes, but 3m may be months, or a male.
  const bare = /^[tT](\d+)$/.exec(text)?.[1] ?? /^(\d*[05])m$/.exec(text)?.[1];
  if (bare !== undefined) return { text, role: 'timePoint', minutes: Number(bare) };
  if (REPLICATE.test(text)) return { text, role: 'replicate' };
  return { text, role: DOSE.test(text) || METHOD.test(text) ? 'noise' : 'other' };
}

/** `M3`, `mouse 12`: says outright that it is an animal. */
export function isAnimalId(text: string): boolean {
  return ANIMAL_ID.test(text);
}

/** `xz971`, `4412`: long enough to be an ear tag. */
export function isTag(text: string): boolean {
  return /^[a-z]{0,4}[1-9]\d{2,4}$/i.test(text) && !isBatch(text);
}

/** A date, or the number of a run or plate, which says nothing of the animal unless it tells two apart. */
export function isBatch(text: string): boolean {
  return /^x?(\d{6}|\d{8})$|^(run|batch|plate|seq|vial|tray|set)\d+$/i.test(text);
}

/** Equal for `Mouse 03`, `M3` and `m03`. */
export function wordKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/[_ #-]/g, '')
    .replace(/^(mouse|mice|ms|animal)(?=\d)/, 'm')
    .replace(/(?<!\d)0+(?=\d)/g, '');
}
