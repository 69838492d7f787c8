import type { IncomingHttpHeaders } from 'node:http';

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

interface OriginRules {
  isTeam: boolean;
  publicUrl?: string;
  /** A page of another program on the user's computer may call this route. */
  allowLoopback: boolean;
}

/**
 * Why a request is refused, if it is. The danger is a web page that the user has open. It can post here, which shows
 * in Origin. With no sign-in it can also point a name of its own at this address, which shows in Host.
 */
export function foreignRefusal(
  { host = '', origin }: IncomingHttpHeaders,
  { isTeam, publicUrl, allowLoopback }: OriginRules,
): string | undefined {
  if (!isTeam && !isLoopback(host.replace(/:\d+$/, '')))
    return 'StudyDock is in personal mode, and answers only at localhost or 127.0.0.1.';
  if (origin === undefined || (allowLoopback && isLoopback(/^https?:\/\/(.+?)(:\d+)?$/.exec(origin)?.[1] ?? '')))
    return undefined;
  const own = [`http://${host}`, ...(isTeam ? [`https://${host}`, publicUrl] : [])];
  if (own.some((each) => each?.toLowerCase() === origin.toLowerCase())) return undefined;
  return isTeam
    ? 'StudyDock takes no requests from other sites. Behind a proxy, set STUDYDOCK_URL to its public address.'
    : 'StudyDock is in personal mode, and takes no requests from other sites.';
}
