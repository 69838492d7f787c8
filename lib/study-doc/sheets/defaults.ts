import { text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';

export const defaults = defineSheet(
  'Defaults',
  {
    key: ['sheet', 'column'],
    help: 'Values for the empty cells of a column, to save typing the same thing in every row.',
  },
  {
    sheet: text({ header: 'Sheet Name', need: 'required', help: 'The sheet that has the column.', example: 'Samples' }),
    column: text({
      header: 'Column Header',
      need: 'required',
      help: 'The column whose empty cells take the value.',
      example: 'Researcher Name',
    }),
    value: text({
      header: 'Default Value',
      long: true,
      width: 30,
      help: 'What an empty cell of that column means. A row with no value has no effect.',
    }),
  },
);
