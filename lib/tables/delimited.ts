import { CsvError, parse } from 'csv-parse/sync';
import { unreadable } from './errors';
import { limits } from './limits';

const DELIMITERS = ['\t', ';', ','];
const LINE_ENDS = ['\r\n', '\n', '\r'];
const SNIFFED_LINES = 50;

/** The fields of a CSV or TSV text. Empty lines are kept, so that row numbers are the ones a spreadsheet shows. */
export function parseDelimited(text: string, knownDelimiter?: string): string[][] {
  refuseTooManyLines(text);
  // Excel obeys this first line and does not show it.
  const declared = /^"?sep=(.)"?[ \t]*(?:\r\n|\n|\r)/i.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const delimiter = declared?.[1] ?? knownDelimiter ?? sniffDelimiter(body);
  if (delimiter === '\t' && !body.includes('"')) return splitAtTabs(body);
  const options = { delimiter, record_delimiter: LINE_ENDS, relax_column_count: true, relax_quotes: true };
  try {
    // Trimming would swallow the tabs around an empty field.
    return parse(body, { ...options, ltrim: delimiter !== '\t' });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Programs that write TSV seldom quote, so there a lone quotation mark is just a character.
    if (delimiter === '\t') return parse(body, { ...options, quote: false });
    const row = Number(error.records) + 1;
    throw unreadable.damaged(`has a quotation mark in row ${row} that is not closed, so it may be cut short`);
  }
}

/** With no quotation marks there is nothing to parse, and splitting is many times quicker. */
function splitAtTabs(text: string): string[][] {
  const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines.map((line) => line.split('\t'));
}

/** Whether tabs divide the first line that is no `#` comment, or most of the first few, however unevenly. */
export function isTabSeparated(text: string): boolean {
  const lines = text
    .slice(0, 200_000)
    .split(/[\r\n]+/, SNIFFED_LINES)
    .filter((line) => line !== '' && !line.startsWith('#'));
  const tabbed = lines.filter((line) => line.includes('\t'));
  return tabbed[0] === lines[0] || 2 * tabbed.length >= lines.length;
}

function refuseTooManyLines(text: string): void {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let lines = 0;
  for (let at = 0; at < text.length; at = text.indexOf(lineEnd, at) + 1 || text.length) {
    if (++lines > limits.rows) throw unreadable.tooMany('rows');
  }
}

/** The delimiter that splits the most lines into the same number of fields. Commas lose ties: they occur in numbers. */
function sniffDelimiter(text: string): string {
  const lines = text
    .slice(0, 1_000_000)
    .replace(/(?<=^|[\t;,] ?)"[^"]*(?:""[^"]*)*"/gm, 'x')
    .split(/[\r\n]+/, SNIFFED_LINES);
  let best = { delimiter: ',', agreeing: 0, fields: 1 };
  for (const delimiter of DELIMITERS) {
    const tally = new Map<number, number>();
    for (const line of lines) {
      const fields = line.split(delimiter).length;
      if (fields > 1) tally.set(fields, (tally.get(fields) ?? 0) + 1);
    }
    for (const [fields, agreeing] of tally) if (agreeing > best.agreeing) best = { delimiter, agreeing, fields };
  }
  if (best.fields > limits.columns) throw unreadable.tooMany('columns');
  return best.delimiter;
}
