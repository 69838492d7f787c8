// Who may do what. Every request passes `ruleFor` and `refusalFor`; one about a submission also passes `mayDo`.
import { hasRole, type Actor, type Role } from '@/lib/accounts/schemas';
import { ALLOWED_FROM, type Permission, type Status } from '@/lib/submissions/status';
import { AppError } from './errors';

/** `person` is anyone signed in by password: a token cannot make more tokens, or change the password. */
export type Access = 'anyone' | 'person' | Role;

const ROUTES: Record<Access, string[]> = {
  anyone: [
    'get /sign-in',
    'get /password',
    'get /icon.svg',
    'get /api/health',
    'get /api/live',
    'get /api/openapi.json',
    'post /api/session',
    'post /api/password/reset',
    'post /api/password',
  ],
  person: [
    'delete /api/session',
    'patch /api/password',
    'get /api/tokens',
    'post /api/tokens',
    'delete /api/tokens/{id}',
  ],
  researcher: [
    'get /',
    'get /account',
    'get /validate',
    'get /sample-sheet',
    'get /sample-sheet/studies/{id}',
    'get /sdrf',
    'get /submissions',
    'get /submissions/{id}',
    'get /studies',
    'get /studies/{id}',
    'get /catalog',
    'get /vocabularies',
    'get /vocabularies/{header}',
    'get /terms/{id}',
    'get /example/{name}',
    'get /example-samples.csv',

    'get /api/session',
    'get /api/inbox',
    'post /api/study-doc',
    'post /api/study-doc/preview',
    'post /api/study-doc/validate',
    'post /api/study-doc/inspect',
    'get /api/sdrf/templates',
    'post /api/sdrf/validate',
    'get /api/sdrf/export',

    'get /api/submissions',
    'post /api/submissions',
    'get /api/submissions/{id}',
    'patch /api/submissions/{id}',
    'delete /api/submissions/{id}',
    'get /api/submissions/{id}/book',
    'patch /api/submissions/{id}/book',
    'post /api/submissions/{id}/restore',
    'get /api/submissions/{id}/revisions',
    'get /api/submissions/{id}/differences',
    'get /api/submissions/{id}/facts',
    'get /api/submissions/{id}/peaks',
    'get /api/submissions/{id}/download',
    'get /api/submissions/{id}/files',
    'post /api/submissions/{id}/files',
    'delete /api/submissions/{id}/files',
    'get /api/submissions/{id}/review',
    'post /api/submissions/{id}/status',
    'post /api/submissions/{id}/comments',
    'patch /api/submissions/{id}/comments/{comment}',
    'post /api/submissions/{id}/shares',
    'delete /api/submissions/{id}/shares/{user}',

    'get /api/studies',
    'get /api/studies/filters',
    'get /api/studies/{id}',
    'get /api/studies/{id}/isotopologues',
    'get /api/studies/{id}/enrichment',
    'get /api/studies/{id}/fcirc',
    'get /api/studies/{id}/downloads/{name}',
    'get /api/studies/{id}/files/{sha1}',
    'get /api/catalog/{kind}',

    'post /api/sample-sheet/form',
    'post /api/sample-sheet/review',
    'post /api/sample-sheet',
    'get /api/authors',
    'get /api/sample-studies',
    'post /api/sample-studies',
    'get /api/sample-studies/{id}',
    'get /api/sample-studies/{id}/workbook',
    'post /api/smetas/{name}',

    'get /api/vocabularies',
    'post /api/vocabularies/{header}/match',
    'get /api/vocabularies/{header}/terms',
    'post /api/vocabularies/{header}/terms',
    'get /api/vocabularies/{header}/export',
    'get /api/terms/{id}',
    'post /api/terms/{id}/uses',
    'get /api/reconcile',
    'post /api/reconcile',
    'get /api/reconcile/suggest/{kind}',
    'get /api/reconcile/properties',
    'get /api/reconcile/preview',
  ],
  curator: [
    'get /review',
    'post /api/submissions/{id}/decisions',
    'patch /api/catalog/{kind}',
    'post /api/catalog/{kind}/merge',
    'post /api/vocabularies/{header}/train',
    'post /api/vocabularies/{header}/import',
    'patch /api/terms/{id}',
    'post /api/terms/{id}/merge',
  ],
  admin: [
    'get /people',
    'get /api/users',
    'post /api/users',
    'patch /api/users/{id}',
    'post /api/users/{id}/password-link',
  ],
};

export interface AccessRule {
  method: string;
  path: string;
  access: Access;
}

export const ACCESS_RULES: AccessRule[] = Object.entries(ROUTES).flatMap(([access, routes]) =>
  routes.map((route) => {
    const [method = '', path = ''] = route.split(' ');
    return { method, path, access: access as Access };
  }),
);

/** As Next does, a fixed part of a path wins over a named one. */
const MATCHERS = ACCESS_RULES.map((rule) => ({
  rule,
  pattern: new RegExp(`^${rule.path.replaceAll('.', '\\.').replace(/\{\w+\}/g, '[^/]+')}/?$`),
})).sort((a, b) => a.rule.path.split('{').length - b.rule.path.split('{').length);

/** The scripts and styles of the pages, which are the same in every installation. */
const ASSET = /^\/_next\/static(\/[\w~@()[\]-][\w.~@()[\]-]*)+$/;

/** Undefined for a route with no declared policy, which team mode therefore does not serve. */
export function ruleFor(requestMethod: string, path: string): AccessRule | undefined {
  const method = requestMethod === 'HEAD' ? 'get' : requestMethod.toLowerCase();
  if (method === 'get' && ASSET.test(path)) return { method, path: '/_next/static', access: 'anyone' };
  return MATCHERS.find(({ rule, pattern }) => rule.method === method && pattern.test(path))?.rule;
}

export function refusalFor(actor: Actor | undefined, access: Access): AppError | undefined {
  if (access === 'anyone') return undefined;
  if (!actor) return new AppError('not-signed-in', 'Sign in, or send an API token that has not been revoked.');
  if (access !== 'person')
    return hasRole(actor, access)
      ? undefined
      : new AppError('forbidden', `Only ${access === 'admin' ? 'an' : 'a'} ${access} may do this.`);
  if (actor.via === 'session') return undefined;
  return new AppError(
    'forbidden',
    actor.via === 'token'
      ? 'An API token cannot do this. Sign in with your password.'
      : 'In personal mode there are no accounts.',
  );
}

/** A server that fetches an address for someone can reach what they cannot. */
export function requireFetchPermission(actor: Actor): void {
  if (!hasRole(actor, 'admin'))
    throw new AppError('forbidden', 'Only an admin may have a vocabulary downloaded. Upload the file instead.');
}

/** A password link opens an account, which would outlast the revoking of a token that asked for it. */
export function requirePerson(actor: Actor): void {
  const refusal = refusalFor(actor, 'person');
  if (refusal) throw refusal;
}

/** The first account ends personal mode, which is for whoever runs the server to decide. */
export function requireTeamMode(actor: Actor): void {
  if (actor.via === 'personal')
    throw new AppError(
      'conflict',
      'Make the first admin by command: studydock user add EMAIL --name NAME --role admin',
    );
}

interface Guarded {
  status: string;
  ownerId: string | null;
  shares: { userId: string }[];
}

/** A draft is private, even from curators, until it is submitted. While it is submitted, only curators change it. */
export function mayDo(actor: Actor, permission: Permission, { status, ownerId, shares }: Guarded): boolean {
  const isOwner = actor.via === 'personal' || ownerId === actor.id;
  const isAuthor = isOwner || shares.some(({ userId }) => userId === actor.id);
  const isReviewer = hasRole(actor, 'curator') && status !== 'draft';
  if (!(ALLOWED_FROM[permission]?.includes(status as Status) ?? true)) return false;
  switch (permission) {
    case 'see':
    case 'comment':
      return isAuthor || isReviewer;
    case 'edit':
      return status === 'submitted' ? isReviewer : isAuthor;
    case 'submit':
    case 'withdraw':
      return isAuthor;
    case 'share':
    case 'delete':
      return isOwner;
    default:
      return isReviewer;
  }
}

/** The submissions in someone's own list, as a query. */
export function authoredBy({ id }: Actor) {
  return id === null ? {} : { OR: [{ ownerId: id }, { shares: { some: { userId: id } } }] };
}

/** The submissions in the review queue, as a query. */
export function reviewableBy(actor: Actor) {
  const refusal = refusalFor(actor, 'curator');
  if (refusal) throw refusal;
  return { status: { not: 'draft' } };
}
