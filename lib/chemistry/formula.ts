/** Atoms by element symbol. */
export type Formula = ReadonlyMap<string, number>;

/** Reads `C6H12O6`. A charge at the end (`C3H5O3-`, `[C5H14NO]+`) and spaces are ignored. */
export function parseFormula(text: string): Formula | undefined {
  const bare = text
    .normalize('NFKC')
    .replace(/\s/g, '')
    .replace(/^\[(.*)\]\d?[+−-]*$/, '$1')
    .replace(/[+−-]{1,4}\d?$/, '');
  if (!/^([A-Z][a-z]?\d{0,4})+$/.test(bare)) return undefined;
  const atoms = new Map<string, number>();
  for (const [, symbol = '', count] of bare.matchAll(/([A-Z][a-z]?)(\d*)/g)) {
    atoms.set(symbol, (atoms.get(symbol) ?? 0) + Number(count || 1));
  }
  return atoms;
}

/** Text that is equal for equal formulas, however they were written, after adding `hydrogens`. */
export function formulaKey(formula: Formula, hydrogens = 0): string {
  return [...new Map(formula).set('H', (formula.get('H') ?? 0) + hydrogens)]
    .filter(([, count]) => count > 0)
    .map(([symbol, count]) => symbol + count)
    .sort()
    .join('');
}

/** Whether two formulas could be one molecule and its ion. */
export function differOnlyInHydrogen(a: Formula, b: Formula): boolean {
  return formulaKey(a, (b.get('H') ?? 0) - (a.get('H') ?? 0)) === formulaKey(b);
}
