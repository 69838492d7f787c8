import { distinct } from '@/lib/collections';
import { writeWorkbook, type WorkbookContent } from '@/lib/sheets/workbook/write-workbook';
import type { Catalog } from './catalog/catalog';
import { nameFormulas } from './name-formulas';
import { studyDoc } from './profile';

export type StudyDocContent = Pick<WorkbookContent, 'document' | 'findings' | 'original'> & { catalog: Catalog };

export function writeStudyDoc({ catalog, ...content }: StudyDocContent): ReturnType<typeof writeWorkbook> {
  const { researchers, instruments, genotypes, diets, feedingStatuses } = catalog;
  const suggestions = {
    researchers,
    instruments,
    genotypes,
    diets,
    feedingStatuses,
    lcTypes: distinct(catalog.lcProtocols.map(({ type }) => type)),
    tracerGroups: distinct(catalog.infusates.flatMap(({ groupName }) => groupName ?? [])),
  };
  return writeWorkbook({ ...content, profile: studyDoc, suggestions, computed: nameFormulas });
}
