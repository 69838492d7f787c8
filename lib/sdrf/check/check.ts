import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { SdrfTable } from '../table';
import { chooseTemplates } from '../templates/choose';
import type { Template } from '../templates/template';
import { checkTerms } from '../terms/check-terms';
import type { TermAnswer } from '../terms/schemas';
import { advise } from './advice';
import { checkCells } from './cells';
import { checkColumns } from './columns';
import { checkDataFiles } from './data-files';
import { checkShape, checkUniqueness } from './rows';

export interface CheckOptions {
  /** All that are known. The document chooses among them. */
  templates: readonly Template[];
  /** In place of those that the document declares. */
  templateNames?: readonly string[];
  /** The answers to `termsToLookUp`. A text that has none gives no finding. */
  terms?: readonly TermAnswer[];
  /** The names or paths of the study's files. */
  dataFiles?: readonly string[];
}

/** Every fault of an SDRF document, in one pass. */
export function checkSdrf(document: Document, { templates, templateNames, terms, dataFiles }: CheckOptions): Finding[] {
  const table = new SdrfTable(document);
  table.gather(table.columns);
  const choice = chooseTemplates(table, templates, templateNames);
  return [
    ...choice.findings,
    ...checkShape(table),
    ...checkColumns(table, choice),
    ...checkCells(table, choice),
    ...checkUniqueness(table, choice),
    ...(terms ? checkTerms(table, choice, terms) : []),
    ...(dataFiles ? checkDataFiles(table, dataFiles) : []),
    ...advise(table),
  ];
}

/** The same, with the one argument that a worker thread is sent. */
export const checkSdrfTask = ({ document, ...options }: CheckOptions & { document: Document }): Finding[] =>
  checkSdrf(document, options);
