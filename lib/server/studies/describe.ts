import type { NamedBytes } from '@/lib/sheets/open-file';
import type { StudyView } from '@/lib/studies/schemas';
import { compareIgnoringCase } from '@/lib/tables/text';
import type { Db } from '../database/open';
import { AppError } from '../errors';
import { findAnimals, findSamples } from '../study-doc/fetch-stored';
import { studyById } from './find-study';

const byName = (a: { name: string }, b: { name: string }) => compareIgnoringCase(a.name, b.name);
const animalsIn = (studyId: number) => ({ studies: { some: { studyId } } });

export async function describeStudy(db: Db, id: number): Promise<StudyView> {
  const { name, description, loadedAt } = await studyById(db, id);
  const [animals, samples, files, peakGroups] = await Promise.all([
    findAnimals(db, animalsIn(id)),
    findSamples(db, { animal: animalsIn(id) }),
    db.$queryRaw<StudyView['files']>`
      SELECT f.path, f.sha1, f.format, count(DISTINCT s.id)::int AS samples
      FROM study_animal m JOIN sample s ON s.animal_id = m.animal_id JOIN peak_column c ON c.sample_id = s.id JOIN stored_file f ON f.id = c.file_id
      WHERE m.study_id = ${id} GROUP BY f.id ORDER BY f.path`,
    db.$queryRaw<StudyView['peakGroups']>`
      SELECT name, EXISTS (
        SELECT FROM peak_compound l JOIN tracer t ON t.compound_id = l.compound_id JOIN infusate_tracer d ON d.tracer_id = t.id
          JOIN animal a ON a.infusate_id = d.infusate_id JOIN study_animal m ON m.animal_id = a.id
        WHERE l.peak_id = one AND m.study_id = ${id}) AS "isTracer"
      FROM (SELECT min(name) AS name, min(id) AS one FROM peak WHERE id IN (
        SELECT g.peak_id FROM study_animal m JOIN sample s ON s.animal_id = m.animal_id JOIN peak_group g ON g.sample_id = s.id
        WHERE m.study_id = ${id}) GROUP BY key) groups`,
  ]);
  return {
    id,
    name,
    description: description ?? undefined,
    loaded: loadedAt.toISOString(),
    animals: animals.sort(byName),
    samples: samples.sort(byName),
    files,
    peakGroups: peakGroups.sort(byName),
  };
}

/** A peak file of the study, as it was submitted. */
export async function studyFile(db: Db, id: number, sha1: string): Promise<NamedBytes> {
  const file = await db.storedFile.findFirst({
    where: { sha1, peakColumns: { some: { sample: { animal: animalsIn(id) } } } },
  });
  if (!file?.content) throw new AppError('not-found', 'The study has no such file.');
  return { path: file.path, bytes: file.content };
}
