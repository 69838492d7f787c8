export const NOT_AVAILABLE = 'not available';

export const NOT_AVAILABLE_SYNONYMS = [
  'not collected',
  'not applicable',
  'not reported',
  'not specified',
  'null',
  'nan',
  'n/a',
  'unknown',
  'unidentified',
  'none',
];

const OTHER_SPELLINGS = /^(?:n\.?a\.?|#n\/a|missing|not[ _-]?(?:known|available)|[?-])$/;
/** These say that there is nothing to know. */
const ANSWERS = ['none', 'not applicable'];

/** Whether a text says that there is no value, whatever the vocabulary holds. */
export function saysNotAvailable(text: string): boolean {
  const key = text.trim().toLowerCase();
  return NOT_AVAILABLE_SYNONYMS.includes(key) || OTHER_SPELLINGS.test(key);
}

/** The same for a format such as SDRF, in which "none" and "not applicable" are answers. */
export function saysUnknown(text: string): boolean {
  return saysNotAvailable(text) && !ANSWERS.includes(text.trim().toLowerCase());
}
