import { ELEMENTS } from '@/lib/chemistry/isotopes';
import { choice, integer, number, text } from '@/lib/sheets/columns';
import { defineSheet } from '@/lib/sheets/profile';
import { compounds } from './catalog';

export const LONGEST_MIXTURE_NAME = 4000;
const part = { need: 'conditional', wanted: true } as const;

export const tracers = defineSheet(
  'Tracers',
  { key: ['group', 'element'], help: 'The labelled compounds, with a row for each labelled element.' },
  {
    group: integer({
      ...part,
      header: 'Tracer Row Group',
      aliases: ['Tracer Number'],
      help: 'Any number. Rows with the same number are one tracer.',
      example: '1',
    }),
    compound: text({
      ...part,
      header: 'Compound',
      aliases: ['Compound Name'],
      references: compounds.columns.name,
      width: 18,
      help: 'The compound that carries the label.',
    }),
    massNumber: integer({
      ...part,
      header: 'Mass Number',
      min: 1,
      max: 99,
      help: '13 for carbon-13, 15 for nitrogen-15, 2 for deuterium.',
    }),
    element: choice({ ...part, header: 'Element', choices: ELEMENTS, help: 'The labelled element. Deuterium is H.' }),
    count: integer({
      ...part,
      header: 'Label Count',
      min: 1,
      max: 9999,
      help: 'How many atoms of this element are heavy.',
      example: '6',
    }),
    positions: text({
      header: 'Label Positions',
      literal: true,
      help: 'Which atoms are heavy, if not all are. A deuterium takes the number of its carbon.',
      example: '1,2',
    }),
    name: text({
      header: 'Tracer Name',
      computed: true,
      width: 28,
      help: 'The name by which the Infusates sheet knows this tracer.',
    }),
  },
);

export const infusates = defineSheet(
  'Infusates',
  { key: ['group', 'tracer'], help: 'The solutions that were infused, with a row for each tracer in them.' },
  {
    group: integer({
      ...part,
      header: 'Infusate Row Group',
      aliases: ['Infusate Number'],
      help: 'Any number. Rows with the same number are one infusate.',
      example: '1',
    }),
    groupName: text({
      header: 'Tracer Group Name',
      maxLength: 20,
      suggest: 'tracerGroups',
      help: 'A nickname for this set of tracers, at whatever concentrations.',
      example: 'BCAAs',
    }),
    tracer: text({
      ...part,
      header: 'Tracer',
      aliases: ['Tracer Name'],
      references: tracers.columns.name,
      width: 28,
      help: 'One tracer of the infusate.',
    }),
    concentration: number({
      ...part,
      header: 'Tracer Concentration',
      unit: 'mM',
      min: 0,
      help: 'The concentration of this tracer in the infusate.',
      example: '200',
    }),
    name: text({
      header: 'Infusate Name',
      computed: true,
      maxLength: LONGEST_MIXTURE_NAME,
      width: 40,
      help: 'The name by which the Animals sheet knows this infusate.',
    }),
  },
);
