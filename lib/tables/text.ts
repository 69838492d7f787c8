const PLAIN = /^[!-~](?:[ -~]*[!-~])?$/;
// Control characters cannot be stored in a workbook or the database; the others cannot be seen.
const INVISIBLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\u00ad\u200b\u2060\ufeff\ufffe\uffff]|\p{Surrogate}/gu;
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;

/** Removes the differences that nobody can see: outer and no-break spaces, control characters, split accents. */
export function tidyText(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(INVISIBLE, '').replace(ODD_SPACE, ' ').replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

/** What headers and sheet names are compared by: `Sample Name`, `sample_name` and `SampleName` are one. */
export function nameKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.*:-]+/g, '');
}

/** Order by code point, which is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareIgnoringCase(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);
}

/** `M2` before `M10`. */
export const compareNaturally = new Intl.Collator('en', { numeric: true }).compare;
