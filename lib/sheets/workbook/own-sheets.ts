/** The sheets that StudyDock adds to a workbook. They are no part of the document, and are written anew each time. */
export const OWN_SHEETS = {
  notes: 'StudyDock Notes',
  proposals: 'StudyDock Proposals',
  lists: 'StudyDock Lists',
  formulas: 'StudyDock Formulas',
  draft: 'StudyDock Draft',
} as const;

export function isOwnSheet(name: string | undefined): boolean {
  return Object.values(OWN_SHEETS).some((own) => own === name);
}
