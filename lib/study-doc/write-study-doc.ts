import { writeWorkbook, type WorkbookContent } from '@/lib/sheets/workbook/write-workbook';
import type { Catalog } from './catalog/catalog';
import { nameFormulas } from './name-formulas';
import { studyDoc } from './profile';
import { suggestionsOf } from './suggestions';

export type StudyDocContent = Pick<WorkbookContent, 'document' | 'findings' | 'original'> & { catalog: Catalog };

export function writeStudyDoc({ catalog, ...content }: StudyDocContent): ReturnType<typeof writeWorkbook> {
  return writeWorkbook({ ...content, profile: studyDoc, suggestions: suggestionsOf(catalog), computed: nameFormulas });
}
