import { distinct } from '@/lib/collections';
import { text, type ColumnDeclaration } from '@/lib/sheets/columns';
import type { Document } from '@/lib/sheets/document';
import { defineSheet, type Profile } from '@/lib/sheets/profile';
import { listQuoted } from '@/lib/sheets/wording';
import { CHROMATOGRAPHIES } from './chromatography';
import { HEADER, inColumnOrder, SHEET } from './headers';
import { SdrfTable } from './table';
import { chooseTemplates, declarationOf } from './templates/choose';
import { listedValues, type ColumnRules } from './templates/combine';
import type { Template } from './templates/template';
import { takesPairs, vocabularyOf } from './terms/vocabularies';

const KEY: string[] = [HEADER.source, HEADER.assay, HEADER.label];
const HELP =
  'One row for each sample in each data file. Several values for one property go in several columns with the same header.';

/** Usual values that no list of a template has. */
const CUSTOMARY: Record<string, string[] | undefined> = {
  'characteristics[disease]': ['normal'],
  'characteristics[treatment]': ['untreated'],
  [HEADER.pool]: ['not pooled', 'pooled'],
  'comment[acquisition method]': ['full scan'],
  'comment[chromatography type]': CHROMATOGRAPHIES,
};

export function declareColumn(column: ColumnRules): ColumnDeclaration {
  const { header, help = '', example, need, repeats, words } = column;
  const values = listedValues(column);
  const vocabulary = vocabularyOf(column);
  const sentences = [
    help,
    values.length > 1 && `One of: ${values.join(', ')}.`,
    words.length > 0 && `It may be ${listQuoted(words, { joiner: 'or' })}.`,
    need === 'recommended' && 'Recommended.',
  ];
  return text({
    header,
    help: sentences.filter(Boolean).join(' '),
    example,
    need: need === 'required' ? 'required' : 'optional',
    wanted: need === 'recommended',
    repeats,
    literal: true,
    suggest: header,
    ...(vocabulary && { vocabulary, termAsPairs: takesPairs(header) }),
  });
}

function profileOf(columns: Record<string, ColumnDeclaration>): Profile {
  return { title: 'SDRF', sheets: [defineSheet(SHEET, { help: HELP, key: KEY, needsRow: true }, columns)] };
}

/** The columns of the templates in force, keyed by header, whether the document has them or not. */
export function sdrfProfile(document: Document, templates: readonly Template[]): Profile {
  const { columns } = chooseTemplates(new SdrfTable(document), templates);
  return profileOf(
    Object.fromEntries(inColumnOrder([...columns.values()]).map((column) => [column.header, declareColumn(column)])),
  );
}

/** The values to offer in each column, by its `suggest`: its list, then its reserved words. */
export function sdrfSuggestions(document: Document, templates: readonly Template[]): Record<string, string[]> {
  const { columns } = chooseTemplates(new SdrfTable(document), templates);
  const declarations = templates.filter(({ layer }) => layer).map(declarationOf);
  const usual = (header: string) => (header === HEADER.template ? declarations : (CUSTOMARY[header] ?? []));
  return Object.fromEntries(
    Array.from(columns, ([header, column]) => [
      header,
      distinct([...listedValues(column), ...usual(header), ...column.words]),
    ]),
  );
}

/** The document's own columns in their order, copies and extra ones included, as a workbook needs them. */
export function profileOfFile(document: Document, templates: readonly Template[] = []): Profile {
  const table = new SdrfTable(document);
  const { columns } = chooseTemplates(table, templates);
  const declared = table.columns.map(({ header, name, index, isCopy }): [string, ColumnDeclaration] => {
    const rules = columns.get(name);
    const column = rules ? declareColumn(rules) : text({ header, help: 'A column of your own.', literal: true });
    return [isCopy ? `${name} ${index}` : name, { ...column, header }];
  });
  return profileOf(Object.fromEntries(declared));
}
