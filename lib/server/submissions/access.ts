import { z } from 'zod';
import { ALLOWED_FROM, STATUS_NAMES, type EventType, type Permission, type Status } from '@/lib/submissions/status';
import type { ActingContext } from '../context';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { mayDo } from '../policy';

export const WITH_PEOPLE = { owner: true, shares: { include: { user: true } } } as const;
export type SubmissionRow = Prisma.SubmissionGetPayload<{ include: typeof WITH_PEOPLE }>;

/** The submission, if the actor may do this with it. One that they may not see is not said to exist. */
export async function openSubmission(
  { db, actor }: ActingContext,
  id: string,
  permission: Permission,
): Promise<SubmissionRow> {
  const row = z.uuid().safeParse(id).success
    ? await db.submission.findUnique({ where: { id }, include: WITH_PEOPLE })
    : null;
  if (!row || !mayDo(actor, 'see', row))
    throw new AppError('not-found', 'There is no such submission, or it is not shared with you.');
  if (mayDo(actor, permission, row)) return row;
  const status = row.status as Status;
  if (ALLOWED_FROM[permission]?.includes(status) === false)
    throw new AppError('forbidden', `That cannot be done while its status is "${STATUS_NAMES[status]}".`);
  throw new AppError(
    'forbidden',
    permission === 'edit' && status === 'submitted'
      ? 'It is with the curators. Withdraw it to change it.'
      : 'Your part in this submission does not allow that.',
  );
}

export function changedMeanwhile(): AppError {
  return new AppError('conflict', 'It has changed since you saw it. Look at it again first.');
}

/** Changes a submission only if its revision and status are still those that were judged. The row stays locked. */
export async function updateIfUnchanged(
  tx: Prisma.TransactionClient,
  { id, revision, status }: SubmissionRow,
  data: Prisma.SubmissionUpdateManyMutationInput,
): Promise<void> {
  const { count } = await tx.submission.updateMany({
    where: { id, revision, status },
    data: { ...data, updatedAt: new Date() },
  });
  if (count === 0) throw changedMeanwhile();
}

export async function recordEvent(
  tx: Prisma.TransactionClient,
  { id, revision }: { id: string; revision: number },
  event: { type: EventType; actor: string; note?: string },
): Promise<void> {
  await tx.submissionEvent.create({ data: { ...event, note: event.note || null, submissionId: id, revision } });
}
