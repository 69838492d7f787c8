import { z } from 'zod';
import * as shapes from '@/lib/accounts/schemas';
import type { Operation } from './operation';

export const doneSchema = z.object({ done: z.literal(true) });

export const ACCOUNTS: Record<string, Operation> = {
  'get /api/session': { summary: 'Who you are', reply: shapes.actorSchema },
  'post /api/session': { summary: 'Signs in, and sets a cookie', json: shapes.signInSchema, reply: doneSchema },
  'delete /api/session': { summary: 'Signs out', reply: doneSchema },
  'post /api/password': {
    summary: 'Sets a password, with the token of an invitation or reset',
    json: shapes.newPasswordSchema,
    reply: doneSchema,
  },
  'patch /api/password': {
    summary: 'Changes your password, and ends your other sessions',
    json: shapes.passwordChangeSchema,
    reply: doneSchema,
  },
  'post /api/password/reset': {
    summary: 'Emails a link to the address, if it has an account',
    json: shapes.resetRequestSchema,
    reply: z.object({ emailed: z.boolean().describe('False if this server sends no mail') }),
  },
  'get /api/tokens': { summary: 'Your API tokens', reply: z.object({ tokens: z.array(shapes.tokenSchema) }) },
  'post /api/tokens': {
    summary: 'Makes an API token, which is shown only here',
    json: shapes.newTokenSchema,
    reply: shapes.tokenSchema.extend({ token: z.string() }),
  },
  'delete /api/tokens/{id}': { summary: 'Revokes a token', reply: doneSchema },
  'get /api/users': { summary: 'Every account', reply: z.object({ users: z.array(shapes.userSchema) }) },
  'post /api/users': { summary: 'Invites someone', json: shapes.invitationSchema, reply: shapes.passwordLinkSchema },
  'patch /api/users/{id}': {
    summary: 'Changes a role, or disables an account',
    json: shapes.userChangeSchema,
    reply: doneSchema,
  },
  'post /api/users/{id}/password-link': {
    summary: 'A new link at which the user chooses a password',
    reply: shapes.passwordLinkSchema,
  },
};
