// `asPlainText` would also mark `-80 °C` and `+/+`, which a repository must get as they are.
// So only a cell that could make a spreadsheet do something gets an apostrophe, and reading takes it off again.
const RUNNABLE = /^'*(=|[+\-@].*([A-Za-z]\(|[|!]))/s;

export function guardFormula(text: string): string {
  return RUNNABLE.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && RUNNABLE.test(text) ? text.slice(1) : text;
}
