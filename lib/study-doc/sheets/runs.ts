import { PEAK_FORMATS } from '@/lib/peaks/peak-file';
import { choice, date, integer, text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';
import { lcProtocols } from './catalog';
import { samples } from './design';

const LONGEST_PATH = 1024;
const LONGEST_SEQUENCE_NAME = 600;

const skip = (help: string, options: { unwritten?: boolean } = {}) =>
  choice({
    header: 'Skip',
    choices: ['skip'],
    spellings: { true: 'skip', t: 'skip', yes: 'skip', y: 'skip', false: '', f: '', no: '', n: '' },
    help,
    ...options,
  });

export const sequences = defineSheet(
  'Sequences',
  {
    key: ['operator', 'protocol', 'instrument', 'date'],
    needsRow: true,
    help: 'A row for each batch that was run on the mass spectrometer.',
  },
  {
    name: text({
      header: 'Sequence Name',
      computed: true,
      need: 'required',
      unique: true,
      maxLength: LONGEST_SEQUENCE_NAME,
      width: 50,
      help: 'The operator, protocol, instrument and date.',
    }),
    operator: text({
      header: 'Operator',
      need: 'required',
      suggest: 'researchers',
      width: 18,
      help: 'The first and last name of whoever ran the instrument, with no comma.',
    }),
    protocol: text({
      header: 'LC Protocol Name',
      aliases: ['LC Protocol'],
      need: 'required',
      references: lcProtocols.columns.name,
      width: 24,
      help: 'The chromatography method.',
    }),
    instrument: text({
      header: 'Instrument',
      need: 'required',
      maxLength: 32,
      suggest: 'instruments',
      help: 'The model of mass spectrometer. One that is not in the list is accepted too.',
    }),
    date: date({ header: 'Date', need: 'required', help: 'The day that the batch was run.' }),
    notes: text({ header: 'Notes', long: true, width: 30, help: 'Anything unusual about the batch.' }),
  },
);

const sequenceReference = { references: sequences.columns.name, maxLength: LONGEST_SEQUENCE_NAME, width: 40 };

export const peakFiles = defineSheet(
  'Peak Annotation Files',
  { key: ['path'], help: 'A row for each file of corrected peaks.' },
  {
    path: text({
      header: 'Peak Annotation File',
      aliases: ['Peak Annotation File Name'],
      need: 'required',
      unique: true,
      maxLength: LONGEST_PATH,
      help: 'Its path within the study folder.',
      example: 'neg/liver_corrected.xlsx',
    }),
    format: choice({
      header: 'File Format',
      aliases: ['Peak Annotation File Type'],
      choices: PEAK_FORMATS,
      help: 'The tool that wrote it. If empty, it is detected.',
    }),
    sequence: text({
      ...sequenceReference,
      header: 'Default Sequence',
      aliases: ['Default Sequence Name'],
      wanted: true,
      help: 'The batch that its samples were run in, unless Peak Annotation Details says otherwise.',
    }),
    skip: skip('Leaves the whole file out.', { unwritten: true }),
  },
);

export const details = defineSheet(
  'Peak Annotation Details',
  { key: ['file', 'header'], help: 'Which sample each column of each peak file is.' },
  {
    sample: text({
      header: 'Sample Name',
      need: 'conditional',
      references: samples.columns.name,
      help: 'The sample that this column measures.',
    }),
    header: text({
      header: 'Sample Data Header',
      need: 'conditional',
      help: 'The column’s header, exactly as in the peak file.',
    }),
    scanFile: text({
      header: 'mzXML File Name',
      need: 'conditional',
      maxLength: LONGEST_PATH,
      help: 'Its path within the study folder. Needed only if the name differs from the header, or several files have it.',
    }),
    file: text({
      header: 'Peak Annotation File Name',
      references: peakFiles.columns.path,
      maxLength: LONGEST_PATH,
      help: 'The peak file that has this column.',
    }),
    sequence: text({
      ...sequenceReference,
      header: 'Sequence',
      aliases: ['Sequence Name'],
      help: 'The batch, if it is not the file’s Default Sequence.',
    }),
    skip: skip('Leaves this column out, as for a blank.'),
  },
);

export const conflicts = defineSheet(
  'Peak Group Conflicts',
  { key: ['name', 'samples'], hiddenWhenEmpty: true, help: 'Compounds that two files measure in the same samples.' },
  {
    name: text({
      header: 'Peak Group Conflict',
      need: 'required',
      help: 'A compound that more than one file measures in the same samples.',
    }),
    selected: text({
      header: 'Selected Peak Annotation File',
      need: 'required',
      maxLength: LONGEST_PATH,
      help: 'The file whose measurement is kept. Each cell’s note compares the files.',
    }),
    count: integer({ header: 'Common Sample Count', min: 0, help: 'How many samples the choice applies to.' }),
    examples: text({
      header: 'Example Samples',
      lists: samples.columns.name,
      maxLength: 32_767,
      help: 'One of those samples.',
    }),
    samples: text({
      header: 'Common Samples',
      lists: samples.columns.name,
      need: 'required',
      long: true,
      hidden: true,
      help: 'All of those samples, separated by ";".',
    }),
  },
);
