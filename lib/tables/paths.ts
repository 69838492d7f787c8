import { groupBy, sole } from '@/lib/collections';
import { limits } from './limits';

/** The parts of a path written with either kind of slash. */
export function pathParts(path: string): string[] {
  return path
    .normalize('NFC')
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.');
}

export function baseName(path: string): string {
  return pathParts(path).at(-1) ?? '';
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[a-z][a-z0-9]{1,4}$/i, '');
}

export type FileRole = 'table' | 'scan' | 'zip' | 'other';

/** What a file in a study folder may be, by its name. Hidden files and Office's lock files are `other`. */
export function roleByName(path: string): FileRole {
  const parts = pathParts(path);
  if (parts.some((part) => /^(\.[^.]|~\$|__MACOSX$)/.test(part))) return 'other';
  if (/\.(xlsx|xlsm|xls|ods|csv|tsv|txt|tab)$/i.test(path)) return 'table';
  if (/\.mzx?ml$/i.test(path)) return 'scan';
  return /\.zip$/i.test(path) ? 'zip' : 'other';
}

/** Makes paths relative to the study folder: the one top folder, if all that lie in folders share it. */
export function relativeToStudyFolder(paths: readonly string[]): string[] {
  const split = paths.map(pathParts);
  const top = sole(split.filter((parts) => parts.length > 1).map(([first]) => first));
  const stripped = split.map((parts) => (top !== undefined && parts.length > 1 ? parts.slice(1) : parts).join('/'));
  const whole = split.map((parts) => parts.join('/'));
  return new Set(stripped).size === new Set(whole).size ? stripped : whole;
}

/** Each path's base name, with as many folders as it takes to tell files of one name apart. */
export function shortestDistinctPaths(paths: readonly string[]): string[] {
  const tail = (parts: string[], depth: number) => parts.slice(-depth).join('/');
  const depths = new Map<string, number>();
  for (const [name, namesakes] of groupBy(new Set(paths), baseName)) {
    const rivals = namesakes.map(pathParts);
    const deepest = rivals.reduce((most, { length }) => Math.max(most, length), 1);
    let depth = 1;
    while (depth < deepest && new Set(rivals.map((rival) => tail(rival, depth))).size < rivals.length)
      depth = depth < limits.nesting ? depth + 1 : deepest;
    depths.set(name, depth);
  }
  return paths.map((path) => tail(pathParts(path), depths.get(baseName(path)) ?? 1));
}

/** Empty for a file at the top. */
export function folderOf(path: string): string {
  return pathParts(path).slice(0, -1).join('/');
}

/**
 * Gives a function that finds the paths that a cell may mean: the one that it is, else those of its base name that end
 * most like it. Only the given paths can be found, whatever the cell says. More than one means that it is unclear.
 */
export function pathFinder(paths: readonly string[]): (written: string) => string[] {
  const namesakes = groupBy(paths, (path) => baseName(path).toLowerCase());
  return (written) => {
    const wanted = pathParts(written);
    const candidates = namesakes.get(baseName(written).toLowerCase()) ?? [];
    const exact = candidates.filter((path) => pathParts(path).join('/') === wanted.join('/'));
    if (exact.length > 0) return exact;
    const overlap = (path: string) => {
      const differsAt = pathParts(path)
        .reverse()
        .findIndex((part, at) => part.toLowerCase() !== wanted.at(-1 - at)?.toLowerCase());
      return differsAt < 0 ? pathParts(path).length : differsAt;
    };
    // A folder on one side only is no contradiction, but pos/cor.csv is not neg/cor.csv.
    const possible = candidates.filter((path) => overlap(path) >= Math.min(2, wanted.length, pathParts(path).length));
    const most = Math.max(...possible.map(overlap));
    return possible.filter((path) => overlap(path) === most);
  };
}

/** Whether one path is the other with folders before it. `pos/cor.xlsx` and `neg/cor.xlsx` are not. */
export function endsAlike(a: string, b: string): boolean {
  const [first = '', second = ''] = [a, b].map((path) => `/${pathParts(path).join('/')}`);
  return first.endsWith(second) || second.endsWith(first);
}
