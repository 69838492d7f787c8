import { z } from 'zod';
import { findingSchema } from '@/lib/sheets/schemas';
import { plural } from '@/lib/sheets/wording';

export const checkReportSchema = z.object({
  document: z.string().optional().describe('The file that was taken as the Study Doc'),
  checked: z.object({ sheets: z.int(), rows: z.int(), peakFiles: z.int(), scanFiles: z.int() }),
  findings: z.array(findingSchema),
});

export type CheckReport = z.infer<typeof checkReportSchema>;

export function describeChecked({ sheets, rows, peakFiles, scanFiles }: CheckReport['checked']): string {
  const files = [peakFiles > 0 && plural(peakFiles, 'peak file'), scanFiles > 0 && plural(scanFiles, 'mzXML file')];
  return [plural(sheets, 'sheet'), plural(rows, 'row'), ...files].filter(Boolean).join(', ');
}
