import type { Address } from '@/lib/book/book';
import { findUser } from '../accounts/users';
import type { ActingContext } from '../context';
import { AppError } from '../errors';
import { openSubmission, recordEvent } from './access';

export async function addComment(
  context: ActingContext,
  id: string,
  { address, text }: { address: Address; text: string },
): Promise<void> {
  await openSubmission(context, id, 'comment');
  await context.db.submissionComment.create({
    data: { ...address, text, submissionId: id, author: context.actor.name },
  });
}

export async function resolveComment(
  context: ActingContext,
  id: string,
  comment: number,
  isResolved: boolean,
): Promise<void> {
  await openSubmission(context, id, 'comment');
  const { count } = await context.db.submissionComment.updateMany({
    where: { id: comment, submissionId: id },
    data: { isResolved },
  });
  if (count === 0) throw new AppError('not-found', 'The submission has no such comment.');
}

/** Lets another user edit and submit it as its owner does. */
export async function share(context: ActingContext, id: string, email: string): Promise<void> {
  const { db, actor } = context;
  const row = await openSubmission(context, id, 'share');
  const user = await findUser(db, { email });
  if (user.id === row.ownerId) throw new AppError('bad-input', 'It is yours already.');
  await db.$transaction(async (tx) => {
    const { count } = await tx.submissionShare.createMany({
      data: { submissionId: id, userId: user.id },
      skipDuplicates: true,
    });
    if (count > 0) await recordEvent(tx, row, { type: 'share', actor: actor.name, note: user.name });
  });
}

export async function unshare(context: ActingContext, id: string, userId: string): Promise<void> {
  const row = await openSubmission(context, id, 'share');
  const user = row.shares.find((each) => each.userId === userId)?.user;
  if (!user) throw new AppError('not-found', 'It is not shared with that user.');
  await context.db.$transaction(async (tx) => {
    await tx.submissionShare.deleteMany({ where: { submissionId: id, userId } });
    await recordEvent(tx, row, { type: 'unshare', actor: context.actor.name, note: user.name });
  });
}
