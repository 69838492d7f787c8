// Blocks of cells as Excel puts them on the clipboard: tabs between cells, and quotes round one that has a break in it.
const QUOTED = /"((?:[^"]|"")*)"(?=[\t\n]|$)/y;
const PLAIN = /[^\t\n]*/y;
const LOOKS_LIKE_FORMULA = /^'*[=+\-@]/;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe, which `readBlock` takes off again. */
export function writeBlock(block: readonly (readonly string[])[]): string {
  const write = (text: string) => {
    const guarded = LOOKS_LIKE_FORMULA.test(text) && !/^[+-]?[\d.]+$/.test(text) ? `'${text}` : text;
    return /[\t\n]|^"/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
  };
  return block.map((row) => `${row.map(write).join('\t')}\n`).join('');
}

export function readBlock(written: string): string[][] {
  const text = written.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const block: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = PLAIN.lastIndex = at;
    const quoted = QUOTED.exec(text);
    const cell = quoted?.[1]?.replaceAll('""', '"') ?? PLAIN.exec(text)?.[0] ?? '';
    row.push(cell.startsWith("'") && LOOKS_LIKE_FORMULA.test(cell) ? cell.slice(1) : cell);
    at = quoted ? QUOTED.lastIndex : PLAIN.lastIndex;
    if (text[at] === '\t') continue;
    block.push(row);
    row = [];
  }
  return block;
}
