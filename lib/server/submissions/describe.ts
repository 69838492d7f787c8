import { hasRole } from '@/lib/accounts/schemas';
import type {
  Inbox,
  Kind,
  ListQuery,
  LoadState,
  Submission,
  SubmissionList,
  SubmissionSummary,
  Tally,
} from '@/lib/submissions/schemas';
import { PERMISSIONS, type EventType, type Status } from '@/lib/submissions/status';
import type { ActingContext } from '../context';
import { containing } from '../database/search';
import { authoredBy, mayDo, reviewableBy } from '../policy';
import { openSubmission, type SubmissionRow } from './access';

function summarise(row: Omit<SubmissionRow, 'shares'>): SubmissionSummary {
  return {
    id: row.id,
    kind: row.kind as Kind,
    title: row.title,
    status: row.status as Status,
    owner: row.owner?.name,
    revision: row.revision,
    updated: row.updatedAt.toISOString(),
    submitted: row.submittedAt?.toISOString(),
    tally: (row.summary as Tally | null) ?? undefined,
  };
}

export async function describeSubmission(context: ActingContext, id: string): Promise<Submission> {
  const { db, actor } = context;
  const row = await openSubmission(context, id, 'see');
  const own = { where: { submissionId: id }, orderBy: { id: 'asc' } } as const;
  const [files, comments, events] = await Promise.all([
    db.submissionFile.findMany({
      where: own.where,
      select: { path: true, sha1: true, size: true },
      orderBy: { path: 'asc' },
    }),
    db.submissionComment.findMany(own),
    db.submissionEvent.findMany(own),
  ]);
  return {
    ...summarise(row),
    isUpdate: row.isUpdate,
    may: PERMISSIONS.filter((permission) => mayDo(actor, permission, row)),
    reviewedRevision: events.findLast(({ type }) => type === 'request-changes')?.revision,
    files,
    shares: row.shares.map(({ user: { id: userId, name, email } }) => ({ id: userId, name, email })),
    comments: comments.map(({ id: commentId, sheet, row: rowId, column, text, author, createdAt, isResolved }) => ({
      id: commentId,
      address: { sheet, row: rowId, column },
      text,
      author,
      time: createdAt.toISOString(),
      isResolved,
    })),
    events: events.map(({ type, actor: name, note, revision, createdAt }) => ({
      type: type as EventType,
      actor: name,
      note: note ?? undefined,
      revision,
      time: createdAt.toISOString(),
    })),
    load: (row.load as LoadState | null) ?? undefined,
  };
}

export async function listSubmissions({ db, actor }: ActingContext, query: ListQuery): Promise<SubmissionList> {
  const { view, status, kind, q, offset, limit } = query;
  const where = {
    AND: [
      view === 'queue' ? reviewableBy(actor) : authoredBy(actor),
      { status, kind },
      q ? { OR: [{ title: containing(q) }, { owner: { name: containing(q) } }] } : {},
    ],
  };
  const [rows, total] = await Promise.all([
    db.submission.findMany({
      where,
      include: { owner: true },
      orderBy: [view === 'queue' ? { submittedAt: 'asc' } : { updatedAt: 'desc' }, { id: 'asc' }],
      skip: offset,
      take: limit,
    }),
    db.submission.count({ where }),
  ]);
  return { submissions: rows.map(summarise), total };
}

/** How many submissions wait for the actor. */
export async function countWaiting({ db, actor }: ActingContext): Promise<Inbox> {
  const [toRevise, toReview] = await Promise.all([
    db.submission.count({ where: { ...authoredBy(actor), status: 'changes-requested' } }),
    hasRole(actor, 'curator') ? db.submission.count({ where: { status: 'submitted' } }) : 0,
  ]);
  return { toRevise, toReview };
}
