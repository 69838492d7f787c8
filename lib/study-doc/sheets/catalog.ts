import { choice, integer, text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';

export const treatments = defineSheet(
  'Treatments',
  { key: ['name'], help: 'What was done to animals, apart from the infusion.' },
  {
    name: text({
      header: 'Animal Treatment',
      aliases: ['Name'],
      need: 'required',
      unique: true,
      help: 'A short name. A different dose is a different treatment.',
      example: 'metformin 250 mg/kg by gavage',
    }),
    description: text({
      header: 'Treatment Description',
      aliases: ['Description'],
      long: true,
      width: 60,
      help: 'The substance or procedure, with its dose, route and timing.',
    }),
    category: choice({
      header: 'Category',
      choices: ['animal_treatment'],
      unwritten: true,
      help: 'Found in text files from TraceBase.',
    }),
  },
);

export const tissues = defineSheet(
  'Tissues',
  { key: ['name'], help: 'The kinds of material that samples are taken from.' },
  {
    name: text({
      header: 'Tissue',
      aliases: ['TraceBase Tissue Name'],
      need: 'required',
      unique: true,
      help: 'A short name. One that starts with "serum" marks serum or plasma, which FCirc is computed from.',
      example: 'brown_adipose_tissue',
    }),
    description: text({
      header: 'Description',
      need: 'required',
      long: true,
      width: 60,
      help: 'What exactly is collected.',
    }),
  },
);

export const compounds = defineSheet(
  'Compounds',
  { key: ['name'], help: 'The compounds that were measured or infused.' },
  {
    name: text({
      header: 'Compound',
      need: 'required',
      unique: true,
      help: 'The primary name, without ";" or "/". Other spellings belong under Synonyms.',
      example: 'lactate',
    }),
    hmdbId: text({
      header: 'HMDB ID',
      wanted: true,
      unique: true,
      maxLength: 11,
      help: 'The id in the Human Metabolome Database. TraceBase requires one; StudyDock only warns if it is missing.',
      example: 'HMDB0000190',
    }),
    formula: text({
      header: 'Formula',
      need: 'required',
      help: 'Of the neutral molecule, not its ion.',
      example: 'C3H6O3',
    }),
    synonyms: text({
      header: 'Synonyms',
      maxLength: 32_767,
      width: 40,
      help: 'Other names, separated by ";". A peak file may use any of them.',
      example: 'lactic acid;L-lactate',
    }),
  },
);

export const lcProtocols = defineSheet(
  'LC Protocols',
  { key: ['type', 'runLength'], help: 'The chromatography methods.' },
  {
    name: text({
      header: 'Name',
      computed: true,
      need: 'required',
      unique: true,
      width: 30,
      help: 'The type and the run length.',
    }),
    type: text({
      header: 'LC Protocol',
      need: 'required',
      maxLength: 128,
      suggest: 'lcTypes',
      help: 'The type of chromatography.',
      example: 'polar-HILIC',
    }),
    runLength: integer({
      header: 'Run Length',
      unit: 'minutes',
      min: 0,
      max: 1440,
      help: 'How long one run takes.',
      example: '25',
    }),
    description: text({
      header: 'Description',
      need: 'required',
      long: true,
      unique: true,
      width: 60,
      help: 'The column, the solvents and what the method is for.',
    }),
  },
);
