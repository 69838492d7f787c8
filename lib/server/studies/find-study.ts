import { closestName } from '@/lib/matching/closest-name';
import { quote } from '@/lib/sheets/wording';
import type { Db } from '../database/open';
import { AppError } from '../errors';

export async function findStudy(
  db: Db,
  name: string,
): Promise<{ id: number; name: string; description: string | null }> {
  const study = await db.study.findUnique({ where: { name } });
  if (study) return study;
  const closest = closestName((await db.study.findMany({ select: { name: true } })).map((each) => each.name))(name);
  throw new AppError(
    'not-found',
    `There is no study ${quote(name)}.${closest ? ` Did you mean ${quote(closest)}?` : ''}`,
  );
}

export async function listStudies(db: Db): Promise<{ name: string; animals: number; description: string | null }[]> {
  const studies = await db.study.findMany({ include: { _count: true }, orderBy: { name: 'asc' } });
  return studies.map(({ name, _count, description }) => ({ name, animals: _count.animals, description }));
}

/** Selects the animals of a study, or of all. */
export async function animalsOf(
  db: Db,
  name: string | undefined,
): Promise<{ studies?: { some: { studyId: number } } }> {
  return name === undefined ? {} : { studies: { some: { studyId: (await findStudy(db, name)).id } } };
}

export async function studyById(db: Db, id: number) {
  const study = await db.study.findUnique({ where: { id } });
  if (!study) throw new AppError('not-found', 'There is no such study.');
  return study;
}
