import type { Document } from '@/lib/sheets/document';
import type { Finding } from '@/lib/sheets/finding';
import { namesTaken } from '@/lib/study-doc/prefill/findings';
import { candidatePrefixes, uniqueNames, type NameInUse } from '@/lib/study-doc/taken-names';
import type { Db } from '../database/open';

/** Warns of animals and samples whose names belong to another stored study, and offers a prefix that nobody uses. */
export async function checkTakenNames(db: Db, document: Document): Promise<{ findings: Finding[]; prefix?: string }> {
  const { studies, animals, samples } = uniqueNames(document);
  const named = (list: NameInUse[]) => ({ name: { in: list.map(({ name }) => name) } });
  const elsewhere = { studies: { none: { study: named(studies) } } };
  const owner = { studies: { select: { study: { select: { name: true } } }, take: 1 } };
  const [takenAnimals, takenSamples] = await Promise.all([
    db.animal.findMany({ where: { ...named(animals), ...elsewhere }, select: { name: true, ...owner } }),
    db.sample.findMany({
      where: { ...named(samples), animal: elsewhere },
      select: { name: true, animal: { select: owner } },
    }),
  ]);
  if (takenAnimals.length + takenSamples.length === 0) return { findings: [] };

  const prefix = await freePrefix(db, studies[0]?.name);
  const report = (
    kind: string,
    inUse: NameInUse[],
    taken: { name: string; studies: { study: { name: string } }[] }[],
  ) => {
    const owners = new Map(taken.map(({ name, studies: [first] }) => [name, first?.study.name ?? '']));
    return inUse.flatMap(({ name, place }) =>
      owners.has(name) ? namesTaken(place, { kind, study: owners.get(name) ?? '', prefix }) : [],
    );
  };
  const findings = [
    ...report('an animal', animals, takenAnimals),
    ...report(
      'a sample',
      samples,
      takenSamples.map(({ name, animal }) => ({ name, ...animal })),
    ),
  ];
  return { findings, prefix };
}

async function freePrefix(db: Db, studyName: string | undefined): Promise<string> {
  for (const prefix of candidatePrefixes(studyName)) {
    const where = { name: { startsWith: prefix } };
    if (!(await db.animal.findFirst({ where })) && !(await db.sample.findFirst({ where }))) return prefix;
  }
  return '';
}
