import type { Workbook as ExcelWorkbook, Worksheet } from 'exceljs';
import { findTable } from '@/lib/tables/headers';
import { tidyText } from '@/lib/tables/text';
import { formatsNotKept, unconfirmedProposal } from '../cell-findings';
import type { Document, Sheet } from '../document';
import type { Finding } from '../finding';
import { filledRows, findLayout, rowKey } from '../layout';
import { columnsOf, type Profile } from '../profile';
import { listWords } from '../wording';
import { writeComputed, writeLinks, type ComputedColumn } from './computed';
import { addDropDowns, Lists } from './drop-downs';
import { internalsOf, Workbook } from './exceljs';
import { formatColumns, formatHeaders, highlightCellsToFill } from './frame';
import { addNote, clearMarks, mark } from './notes';
import { writeNotesSheet } from './notes-sheet';
import { openOriginal } from './open-original';
import { isOwnSheet, OWN_SHEETS } from './own-sheets';
import { toBytes } from './package';
import { Page, Pages } from './page';
import { writeValues } from './values';

export interface WorkbookContent {
  profile: Profile;
  document: Document;
  /** Those with no `file` are about this document, and are shown at their cells. */
  findings?: readonly Finding[];
  /** Known values, by the name in a column's `suggest`. */
  suggestions?: Record<string, readonly string[]>;
  computed?: readonly ComputedColumn[];
  /** The user's own file and what was read from it. It is changed in place, so their formats and comments survive. */
  original?: { bytes: Uint8Array; document: Document };
}

/** Writes every download. `findings` in the result says what could not be carried over from the original. */
export async function writeWorkbook(content: WorkbookContent): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const { profile, document, original, suggestions = {}, computed = [] } = content;
  const opened = original && (await openOriginal(original.bytes));
  const lost = original && !opened ? ['its formats, comments and formulas'] : (opened?.lost ?? []);
  const losses = lost.length > 0 ? [formatsNotKept({}, listWords(lost))] : [];
  const findings = [...(content.findings ?? []), ...losses];

  const workbook = opened?.workbook ?? new Workbook();
  for (const { id, name } of workbook.worksheets) if (isOwnSheet(name)) workbook.removeWorksheet(id);
  const pages = writeSheets(workbook, content, opened && original.document);
  writeNotesSheet(workbook, pages, findings, profile.help);

  const hiddenSheet = (name: string) => workbook.addWorksheet(name, { state: 'hidden' });
  const sources = {
    pages,
    suggestions,
    lists: new Lists(hiddenSheet(OWN_SHEETS.lists)),
    questions: document.questions ?? [],
  };
  for (const page of pages.values()) {
    formatHeaders(page);
    highlightCellsToFill(page);
    addDropDowns(page, sources);
  }
  const scratch = computed.length > 0 ? hiddenSheet(OWN_SHEETS.formulas) : undefined;
  for (const entry of computed) {
    const page = pages.get(entry.column.sheet);
    // The formula needs every column that the name is made from.
    const isWhole = page && columnsOf(page.layout.spec).every((column) => page.layout.indexes.has(column));
    if (isWhole && scratch) writeComputed(page, scratch, entry, profile.derived?.get(entry.column)?.(page.layout));
  }
  writeLinks(pages, document.links ?? []);
  markCells(pages, document, findings);
  recordProposals(hiddenSheet(OWN_SHEETS.proposals), pages, document);

  if (!opened) Object.assign(workbook, { creator: 'StudyDock', title: profile.title });
  workbook.calcProperties = { fullCalcOnLoad: true };
  return { bytes: await toBytes(workbook), findings: losses };
}

/** Writes each sheet's values: the profile's sheets first, in their order, and then the user's own. */
function writeSheets(workbook: ExcelWorkbook, { profile, document }: WorkbookContent, before?: Document): Pages {
  const pages = new Pages();
  const ordered: Worksheet[] = [];
  const worksheetFor = ({ name }: Sheet) => {
    const existing = workbook.worksheets.find((worksheet) => tidyText(worksheet.name) === tidyText(name));
    const worksheet = existing ?? workbook.addWorksheet(name.replace(/[\\/?*:[\]]|^'|'$/g, ' ').slice(0, 31));
    if (existing) clearMarks(existing);
    ordered.push(worksheet);
    return { worksheet, shown: existing && findTable(before?.sheets ?? [], name) };
  };

  for (const spec of profile.sheets) {
    const layout = findLayout(spec, document);
    if (!layout || layout.indexes.size === 0) continue;
    const { worksheet, shown } = worksheetFor(layout.sheet);
    const page = new Page(layout, worksheet);
    const oldLayout = shown && before && findLayout(spec, before);
    formatColumns(page, (column) => !oldLayout?.indexes.has(column));
    const dateColumns = [...layout.indexes].flatMap(([column, index]) => (column.type === 'date' ? index : []));
    writeValues(worksheet, layout.sheet, shown, dateColumns);
    if (spec.hiddenWhenEmpty) worksheet.state = filledRows(layout).length > 0 ? 'visible' : 'hidden';
    if (spec.internal) worksheet.state = 'hidden';
    pages.set(spec.name, page);
  }

  const declared = new Set([...pages.values()].map(({ layout }) => layout.sheet));
  for (const sheet of document.sheets.filter((candidate) => !declared.has(candidate))) {
    const { worksheet, shown } = worksheetFor(sheet);
    writeValues(worksheet, sheet, shown);
    if (!shown && sheet.hidden) worksheet.state = 'hidden';
  }

  const tabs = [...new Set([...ordered, ...workbook.worksheets])];
  tabs.forEach((worksheet, index) => (internalsOf(worksheet).orderNo = index + 1));
  const activeTab = tabs.findIndex(({ state }) => state !== 'hidden');
  workbook.views = [{ x: 0, y: 0, width: 28000, height: 16000, firstSheet: 0, activeTab, visibility: 'visible' }];
  return pages;
}

/** The gravest mark comes last, and so gives the colour. */
function markCells(pages: Pages, { proposals, questions = [] }: Document, findings: readonly Finding[]): void {
  for (const question of questions) {
    const cell = pages.cellAt(question);
    if (cell) addNote(cell, [question.evidence]);
  }
  for (const proposal of proposals) {
    const cell = pages.cellAt(proposal);
    if (cell) mark(cell, 'proposal', `Proposal. ${proposal.reason}`);
  }
  for (const severity of ['info', 'warning', 'error'] as const) {
    for (const finding of findings) {
      const cell = finding.severity === severity && finding.file === undefined ? pages.cellAt(finding) : undefined;
      if (!cell || finding.code === unconfirmedProposal.code) continue;
      if (severity === 'info') addNote(cell, [finding.message]);
      else mark(cell, severity, `${severity === 'error' ? 'Error' : 'Warning'}. ${finding.message}`);
    }
  }
}

/** So that a guess is still known as one after a trip through Excel. `toDocument` reads it back. */
function recordProposals(worksheet: Worksheet, pages: Pages, { proposals }: Document): void {
  const rows = [...pages].flatMap(([name, { layout }]) =>
    proposals
      .filter(({ sheet }) => sheet === name)
      .map(({ row, column, value, reason, occurrence = 1 }) => [
        name,
        row,
        rowKey(layout, row),
        column,
        value,
        reason,
        occurrence,
      ]),
  );
  writeValues(worksheet, { rows: [['Sheet', 'Row', 'Row Key', 'Column', 'Value', 'Reason', 'Occurrence'], ...rows] });
}
