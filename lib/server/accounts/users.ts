import { randomUUID } from 'node:crypto';
import type { Invitation, Role, UserChange, UserView } from '@/lib/accounts/schemas';
import { quote } from '@/lib/sheets/wording';
import type { Db } from '../database/open';
import { AppError, errorCode } from '../errors';
import type { User } from '../generated/client';
import { hasAccounts } from './identify';

const UNIQUE_VIOLATION = 'P2002';

export async function listUsers(db: Db): Promise<UserView[]> {
  const users = await db.user.findMany({
    include: { _count: { select: { accounts: true } } },
    orderBy: { email: 'asc' },
  });
  return users.map(({ id, name, email, role, disabled, _count }) => ({
    id,
    name,
    email,
    role: role as Role,
    status: disabled ? 'disabled' : _count.accounts > 0 ? 'active' : 'invited',
  }));
}

export async function findUser(db: Db, where: { id: string } | { email: string }): Promise<User> {
  const user = await db.user.findUnique({ where });
  if (!user)
    throw new AppError(
      'not-found',
      'email' in where ? `Nobody has an account as ${quote(where.email)}.` : 'There is no such account.',
    );
  return user;
}

/** An account with no password yet. The first must be an admin, and takes over the drafts of personal mode. */
export async function addUser(db: Db, { email, name, role }: Invitation): Promise<User> {
  const isFirst = !(await hasAccounts(db));
  if (isFirst && role !== 'admin')
    throw new AppError(
      'bad-request',
      'The first account must be an admin, who can then invite the others. Add --role admin.',
    );
  const id = randomUUID();
  const [user] = await db
    .$transaction([
      db.user.create({ data: { id, email, name, role } }),
      ...(isFirst ? [db.submission.updateMany({ where: { ownerId: null }, data: { ownerId: id } })] : []),
    ])
    .catch((error: unknown) => {
      throw errorCode(error) === UNIQUE_VIOLATION
        ? new AppError('conflict', `${quote(email)} has an account already.`)
        : error;
    });
  return user;
}

export async function changeUser(db: Db, id: string, change: UserChange): Promise<void> {
  await findUser(db, { id });
  await db.$transaction(async (tx) => {
    // Two admins must not remove each other at the same moment.
    await tx.$queryRaw`SELECT 1 FROM app_user WHERE role = 'admin' ORDER BY id FOR UPDATE`;
    await tx.user.update({ where: { id }, data: change });
    if ((await tx.user.count({ where: { role: 'admin', disabled: false } })) === 0)
      throw new AppError('conflict', 'That would leave no admin. Make someone else an admin first.');
    if (!change.disabled) return;
    await tx.session.deleteMany({ where: { userId: id } });
    await tx.verification.deleteMany({ where: { value: id } });
  });
}
