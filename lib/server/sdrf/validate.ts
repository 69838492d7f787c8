import type { CheckOptions } from '@/lib/sdrf/check/check';
import { emptyCell } from '@/lib/sdrf/check/findings';
import { wrongRowLength } from '@/lib/sdrf/findings';
import { SdrfTable } from '@/lib/sdrf/table';
import { chooseTemplates, declarationOf } from '@/lib/sdrf/templates/choose';
import { termsToLookUp } from '@/lib/sdrf/terms/check-terms';
import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { requireTemplates } from './templates';
import { lookUpTerms, type TermContext } from './terms';

export interface ValidateOptions extends Omit<CheckOptions, 'terms'> {
  /** Whether to look up ontology terms, as it does unless this is false. */
  terms?: boolean;
}

export interface SdrfReport {
  /** Undefined if the file could not be read. */
  document?: Document;
  /** Those that it was checked against, such as `human v1.1.0`. */
  templates: string[];
  rows: number;
  findings: Finding[];
}

/** Reads and checks one SDRF file, and stores nothing. */
export async function validateSdrf(
  context: TermContext,
  file: NamedBytes,
  options: ValidateOptions,
): Promise<SdrfReport> {
  const { templates, templateNames } = options;
  requireTemplates(templates, templateNames);
  const { document, findings: ofFile } = await context.run('readSdrf', file);
  if (!document) return { templates: [], rows: 0, findings: ofFile };
  const terms =
    options.terms === false ? undefined : await lookUpTerms(context, termsToLookUp(document, templates, templateNames));
  // The cells that a short row lacks are its echo.
  const short = new Set(ofFile.flatMap(({ code, row }) => (code === wrongRowLength.code ? row : [])));
  const checked = (await context.run('checkSdrf', { ...options, terms, document })).filter(
    ({ code, row }) => code !== emptyCell.code || !short.has(row),
  );
  const table = new SdrfTable(document);
  return {
    document,
    templates: chooseTemplates(table, templates, templateNames).chosen.map(declarationOf),
    rows: table.rows.length,
    findings: [...ofFile, ...checked],
  };
}
