import { text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';

export const seenGroups = defineSheet(
  'StudyDock Peak Groups',
  {
    key: ['file', 'name'],
    internal: true,
    help: 'What each peak file measures, so that a file added later can be compared with it.',
  },
  {
    file: text({ header: 'File', long: true, help: 'A peak file.' }),
    name: text({ header: 'Peak Group', long: true, help: 'A peak group in it.' }),
    choice: text({ header: 'Choice', long: true, help: 'What choosing it is written as.' }),
    evidence: text({ header: 'Signal', long: true, help: 'How strong it is there.' }),
  },
);
