import { choice, date, number, text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';
import { tissues, treatments } from './catalog';
import { infusates, LONGEST_MIXTURE_NAME } from './tracing';

export const study = defineSheet(
  'Study',
  { key: ['name'], needsRow: true, help: 'The study that the animals belong to.' },
  {
    name: text({
      header: 'Name',
      need: 'required',
      unique: true,
      width: 30,
      help: 'A short name that no other study has.',
    }),
    description: text({
      header: 'Description',
      aliases: ['Study Description'],
      long: true,
      width: 60,
      help: 'The question, the design, who took part, and any publication.',
    }),
  },
);

export const animals = defineSheet(
  'Animals',
  { key: ['name'], needsRow: true, help: 'A row for each animal.' },
  {
    name: text({
      header: 'Animal Name',
      aliases: ['Name', 'Animal ID'],
      need: 'required',
      unique: true,
      help: 'A name that no other animal has, in any study.',
    }),
    age: number({ header: 'Age', unit: 'weeks', min: 0, help: 'At the time of the infusion.', example: '14' }),
    sex: choice({
      header: 'Sex',
      choices: ['female', 'male'],
      spellings: { f: 'female', m: 'male' },
      help: 'The animal’s sex.',
    }),
    genotype: text({
      header: 'Genotype',
      aliases: ['Animal Genotype'],
      need: 'required',
      suggest: 'genotypes',
      help: 'The strain or genotype. Write "unknown" if it is not known.',
      example: 'WT',
    }),
    weight: number({
      header: 'Weight',
      aliases: ['Animal Body Weight'],
      wanted: true,
      unit: 'g',
      min: 0,
      help: 'Body weight. Needed for FCirc per animal.',
      example: '26.5',
    }),
    infusate: text({
      header: 'Infusate',
      wanted: true,
      references: infusates.columns.name,
      maxLength: LONGEST_MIXTURE_NAME,
      width: 30,
      help: 'What was infused. Leave it empty for an animal that was not infused.',
    }),
    infusionRate: number({
      header: 'Infusion Rate',
      wanted: true,
      unit: 'µL/min per g of body weight',
      min: 0,
      help: 'Needed for FCirc.',
      example: '0.1',
    }),
    diet: text({ header: 'Diet', suggest: 'diets', width: 16, help: 'The food, ideally with its maker’s code.' }),
    feedingStatus: text({
      header: 'Feeding Status',
      aliases: ['Animal State'],
      suggest: 'feedingStatuses',
      help: 'During the infusion.',
      example: 'fasted',
    }),
    treatment: text({
      header: 'Treatment',
      aliases: ['Animal Treatment'],
      references: treatments.columns.name,
      width: 16,
      help: 'What was done to the animal, apart from the infusion.',
    }),
    study: text({
      header: 'Study',
      aliases: ['Study Name', 'Experiment Name', 'Study ID'],
      need: 'required',
      references: study.columns.name,
      lists: study.columns.name,
      maxLength: 4000,
      width: 20,
      help: 'The study that the animal belongs to. Separate several with ";".',
    }),
  },
);

export const samples = defineSheet(
  'Samples',
  { key: ['name'], needsRow: true, help: 'A row for each biological sample. Blanks are not listed.' },
  {
    name: text({
      header: 'Sample',
      aliases: ['Sample Name'],
      need: 'required',
      unique: true,
      help: 'A name that no other sample has, in any study. Leave out scan labels such as _pos.',
    }),
    date: date({ header: 'Date Collected', need: 'required', help: 'The day that the sample was taken.' }),
    researcher: text({
      header: 'Researcher Name',
      need: 'required',
      suggest: 'researchers',
      width: 18,
      help: 'The first and last name of whoever took the sample.',
    }),
    tissue: text({
      header: 'Tissue',
      need: 'required',
      references: tissues.columns.name,
      width: 20,
      help: 'What the sample is.',
    }),
    time: number({
      header: 'Collection Time',
      aliases: ['Time Collected'],
      wanted: true,
      unit: 'minutes',
      min: -1440,
      max: 129_600,
      help: 'Counted from the start of the infusion. Zero or negative if taken before it.',
      example: '150',
    }),
    animal: text({
      header: 'Animal',
      aliases: ['Animal ID'],
      need: 'required',
      references: animals.columns.name,
      help: 'The animal that the sample came from.',
    }),
  },
);
