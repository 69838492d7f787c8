import { quote } from '@/lib/sheets/wording';
import { EVENT_WORDS, type EventType } from '@/lib/submissions/status';
import type { WorkerContext } from '../context';
import type { SubmissionRow } from './access';

const NEWS: Partial<Record<EventType, { to: 'curators' | 'authors'; subject: string }>> = {
  submit: { to: 'curators', subject: 'To review' },
  'load-failed': { to: 'curators', subject: 'Not loaded' },
  'request-changes': { to: 'authors', subject: 'Changes requested' },
  reject: { to: 'authors', subject: 'Rejected' },
  loaded: { to: 'authors', subject: 'Loaded' },
};

/** Emails those whose turn it now is. What was done stands, whether or not that works. */
export async function announce(
  { db, jobs, settings, url, log }: WorkerContext,
  { id, title, owner, shares }: SubmissionRow,
  { type, actor, note }: { type: EventType; actor: string; note?: string },
  actorId?: string | null,
): Promise<void> {
  const news = NEWS[type];
  if (!news || !settings.smtpUrl) return;
  const text = [`${quote(title)}: ${actor} ${EVENT_WORDS[type]}.`, note, `${url}/submissions/${id}`]
    .filter(Boolean)
    .join('\n\n');
  try {
    const people =
      news.to === 'authors'
        ? [owner ?? [], shares.map(({ user }) => user)].flat()
        : await db.user.findMany({ where: { role: { not: 'researcher' } } });
    for (const { email } of people.filter((person) => !person.disabled && person.id !== actorId))
      await jobs.send('mail', { to: email, subject: `${news.subject}: ${title}`, text });
  } catch (error) {
    log.warn({ err: error, submission: id }, 'mail could not be queued');
  }
}
