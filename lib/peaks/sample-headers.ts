import { groupBy } from '@/lib/collections';

const SCAN = /^scan\d+$/i;
const POLARITY = /^(pos|neg|positive|negative)$/i;
// Next to these words, "pos" and "neg" describe the material and not the scan.
const MARKER = /^(cd\d+|gfp|rfp|yfp|er|her2|gram)$/i;
const MATERIAL = /^(cells?|ctrl|control)$/i;
const SEPARATOR = /[_\-\s]/;

/** `m1_liver_pos` and `m1_liver_scan2` are both `m1_liver`. */
export function withoutScanLabels(header: string): string {
  // Words are at the even indexes, each separator before its word.
  const parts = header.split(new RegExp(`(${SEPARATOR.source})`));
  let name = parts[0] ?? '';
  for (let at = 2; at < parts.length; at += 2) {
    const word = parts[at] ?? '';
    const describesMaterial = MARKER.test(parts[at - 2] ?? '') || MATERIAL.test(parts[at + 2] ?? '');
    if (!SCAN.test(word) && (!POLARITY.test(word) || describesMaterial)) name += `${parts[at - 1]}${word}`;
  }
  return name || header;
}

/** The sample name for each header of one file. Headers that would share a name keep theirs, and are listed. */
export function sampleNames(headers: readonly string[]): { names: Map<string, string>; clashes: string[][] } {
  const groups = groupBy(headers, withoutScanLabels);
  const names = new Map<string, string>();
  for (const [name, group] of groups) for (const header of group) names.set(header, group.length > 1 ? header : name);
  return { names, clashes: [...groups.values()].filter((group) => group.length > 1) };
}

function bareWords(header: string): string[] {
  return header.split(SEPARATOR).map((word) => word.replace(/(?<!\d)\d+$/, ''));
}

export function isBlank(header: string): boolean {
  const isBlankWord = (word: string) =>
    /^(blk|blnk)$|blanks?$/i.test(word) || /^(blank|Blank|BLANK)[A-Z][A-Za-z]/.test(word);
  return bareWords(header).some(isBlankWord) || /^bk$/i.test(withoutScanLabels(header).replace(/[\d_\-\s]/g, ''));
}

/** The word that marks a header as a quality control, pool or standard, if one does. */
export function controlWord(header: string): string | undefined {
  const words = bareWords(header).filter(Boolean);
  // "std diet" and "standard chow" describe an animal.
  const describesDiet = (at: number) => /^(diet|chow)$/i.test(words[at + 1] ?? '');
  return words.find(
    (word, at) => /^(p?qc|qcpool|pool(ed)?(qc)?|i?stds?|stdmix|standards?)$/i.test(word) && !describesDiet(at),
  );
}

/** R and MATLAB rewrite headers as identifiers, which adds an x before a leading digit. The key is in lower case. */
export function withoutAddedX(key: string): string {
  return key.replace(/^x(?=\d)/, '');
}

/** Equal for names that differ only in letter case, separators or a scan label. */
export function lookAlikeKey(name: string): string {
  return withoutAddedX(withoutScanLabels(name).toLowerCase())
    .replace(/(?<=\d)[_\-\s.]+(?=\d)/g, '|')
    .replace(/[_\-\s.]/g, '');
}
