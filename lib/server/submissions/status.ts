import { plural } from '@/lib/sheets/wording';
import type { ActionRequest } from '@/lib/submissions/schemas';
import { OUTCOMES } from '@/lib/submissions/status';
import type { ActingContext } from '../context';
import { AppError } from '../errors';
import type { Prisma } from '../generated/client';
import { changedMeanwhile, openSubmission, recordEvent, updateIfUnchanged } from './access';
import { announce } from './announce';
import { reviewRow, tallyOf } from './review';

/** Moves a submission on. Nobody can do that to a revision that they have not seen. */
export async function act(
  context: ActingContext,
  id: string,
  { action, revision, note }: ActionRequest,
): Promise<void> {
  const { db, actor, jobs } = context;
  const seen = await openSubmission(context, id, 'see');
  // A double click does it once.
  if (action === 'submit' && seen.status === 'submitted' && seen.revision === revision) return;
  const row = await openSubmission(context, id, action);
  if (row.revision !== revision) throw changedMeanwhile();
  if (action === 'reject' && !note) throw new AppError('bad-request', 'note: say why it is rejected.');

  const data: Prisma.SubmissionUpdateManyMutationInput = { status: OUTCOMES[action], load: {} };
  if (action === 'submit' || action === 'approve') {
    const review = await reviewRow(context, row);
    const tally = tallyOf(review);
    if (action === 'approve' && tally.errors > 0)
      throw new AppError(
        'bad-input',
        `It has ${plural(tally.errors, 'error')}, and cannot be loaded until it has none.`,
        review.findings,
      );
    data.summary = tally;
    if (action === 'submit') data.submittedAt = new Date();
  }
  const event = { type: action, actor: actor.name, note };
  await db.$transaction(async (tx) => {
    await updateIfUnchanged(tx, row, data);
    await recordEvent(tx, row, event);
  });
  // If this fails, a worker finds the load by its status.
  if (action === 'approve') await jobs.send('load', { id }, id).catch(() => undefined);
  await announce(context, row, event, actor.id);
}
