import { distinct } from '@/lib/collections';

interface Choice {
  name: string;
  title: string;
  headers: string[];
}

const choice = (name: string, title: string, headers = name): Choice => ({ name, title, headers: headers.split(' ') });
const measure = (name: string, title: string) => choice(name, title, `${name} ${name}Unit`);

export const SAMPLE_TYPES = [
  choice('tissue', 'Tissue', 'species organ'),
  choice('fluid', 'Biofluid', 'species organ'),
  choice('cells', 'Cells', 'species cellLine cellCount'),
  choice('raw_material', 'Raw material', 'material'),
];

export const EXTRA_GROUPS: Record<string, Choice[]> = {
  Amount: [measure('mass', 'Mass'), measure('volume', 'Volume')],
  Subject: [
    choice('sex', 'Sex'),
    measure('height', 'Height'),
    measure('weight', 'Weight'),
    measure('age', 'Age'),
    choice('ethnicity', 'Ethnicity'),
    choice('geographicalOrigin', 'Geographical origin'),
    choice('strain', 'Strain'),
    choice('cellType', 'Cell type'),
  ],
  Factors: [
    choice('drug', 'Drug and dose', 'drugName drugDoseMagnitude drugDoseUnit'),
    choice('geneKnockout', 'Gene knockout'),
    choice('disease', 'Disease'),
    choice('diet', 'Diet'),
    choice('exercise', 'Exercise'),
    choice('longitudinal', 'Time series', 'zeroTimeEvent time timeUnit'),
  ],
  Other: [choice('inclusion', 'Inclusion'), choice('exclusion', 'Exclusion'), choice('comment', 'Comment')],
};

export const EXTRAS = Object.values(EXTRA_GROUPS).flat();

export function formHeaders({ types, extras }: { types: string[]; extras: string[] }): string[] {
  const chosen = [
    ...SAMPLE_TYPES.filter(({ name }) => types.includes(name)),
    ...EXTRAS.filter(({ name }) => extras.includes(name)),
  ];
  return distinct(chosen.flatMap(({ headers }) => headers));
}
