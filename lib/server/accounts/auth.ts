import { randomBytes } from 'node:crypto';
import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from '@/lib/accounts/schemas';
import type { Db } from '../database/open';

const SECRET_SETTING = 'session-secret';
const SESSION_SECONDS = 30 * 86_400;

/** It is in the database, so that every server honours the others' sessions. */
async function sharedSecret(db: Db): Promise<string> {
  await db.setting.createMany({
    data: { key: SECRET_SETTING, value: randomBytes(32).toString('hex') },
    skipDuplicates: true,
  });
  return (await db.setting.findUniqueOrThrow({ where: { key: SECRET_SETTING } })).value as string;
}

/** better-auth keeps passwords and sessions. None of its routes is served: ours call it, each under the policy. */
export async function createAuth(db: Db, baseURL: string) {
  return betterAuth({
    baseURL,
    secret: await sharedSecret(db),
    database: prismaAdapter(db, { provider: 'postgresql' }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: SHORTEST_PASSWORD,
      maxPasswordLength: LONGEST_PASSWORD,
      revokeSessionsOnPasswordReset: true,
    },
    user: {
      additionalFields: { role: { type: 'string', input: false }, disabled: { type: 'boolean', input: false } },
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    verification: { storeIdentifier: 'hashed' },
    advanced: { cookiePrefix: 'studydock', useSecureCookies: baseURL.startsWith('https:') },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
}

export type Auth = Awaited<ReturnType<typeof createAuth>>;
