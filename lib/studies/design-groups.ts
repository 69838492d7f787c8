import { parseInfusateName } from '@/lib/chemistry/infusate-names';
import { distinct, groupBy } from '@/lib/collections';
import { listWords } from '@/lib/sheets/wording';
import type { StudyView } from './schemas';

type Animal = StudyView['animals'][number];

/** Animals that differ in any of these had different experiments, so their values are never averaged unasked. */
export const FACTORS = ['genotype', 'treatment', 'diet', 'feedingStatus', 'infusate'] as const;

function shortInfusate(name: string): string {
  const infusate = parseInfusateName(name);
  return (
    infusate?.groupName ??
    (infusate
      ? listWords(
          infusate.doses.map(({ tracer }) => tracer.compound),
          { most: 2 },
        )
      : name)
  );
}

/** Each animal's group, named by the factors in which the study's animals differ. With none, the name is empty. */
export function designGroups(animals: Animal[]): Map<string, string> {
  const varying = FACTORS.filter((factor) => distinct(animals.map((animal) => animal[factor])).length > 1);
  const infusates = groupBy(distinct(animals.flatMap(({ infusate }) => infusate ?? [])), shortInfusate);
  const inWords = (factor: (typeof FACTORS)[number], value: string | undefined) => {
    if (value === undefined) return `no ${factor === 'feedingStatus' ? 'feeding status' : factor}`;
    return factor === 'infusate' && infusates.get(shortInfusate(value))?.length === 1 ? shortInfusate(value) : value;
  };
  return new Map(
    animals.map((animal) => [animal.name, varying.map((factor) => inWords(factor, animal[factor])).join(', ')]),
  );
}
