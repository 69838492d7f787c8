import { remembering } from '@/lib/collections';
import { compareIgnoringCase } from '@/lib/tables/text';

/** Equal for spellings that differ only in letter case or character width. */
export function spellingKey(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}

/**
 * The compounds that a peak group's name lists: `citrate/isocitrate` is two, `Glycine (2)` is glycine.
 * A slash inside brackets or between digits is part of a name: `PC(16:0/18:1)`, `glucosamine-1/6-phosphate`.
 */
export function compoundsIn(peakGroupName: string): string[] {
  const name = peakGroupName.replace(/ \([1-9]\d*\)$/, '');
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < name.length; at++) {
    const character = name.charAt(at);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character === '/' && depth === 0 && !/^\d\/\d$/.test(name.slice(Math.max(0, at - 1), at + 2))) {
      parts.push(name.slice(start, at));
      start = at + 1;
    }
  }
  parts.push(name.slice(start));
  return parts.map((part) => withoutDelimiters(part.trim())).filter(Boolean);
}

/** `;` separates synonyms and `/` compounds, so within one name they are written `:` and `\`. */
export function withoutDelimiters(compound: string): string {
  return compound.replaceAll(';', ':').replaceAll('/', '\\');
}

/** The name under which a peak group is stored: its compounds as written, sorted. */
export function storedGroupName(peakGroupName: string): string {
  return compoundsIn(peakGroupName).sort(compareIgnoringCase).join('/');
}

/** Equal for the names that one sample cannot have twice. */
export const groupKey = remembering((peakGroupName) => storedGroupName(peakGroupName).toLowerCase());
