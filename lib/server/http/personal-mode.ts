import type { IncomingHttpHeaders } from 'node:http';

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/**
 * Why a request is refused, if it is. With no sign-in, the danger is a web page that the user has open: it can
 * post here, which shows in Origin, or point a name of its own at this address, which shows in Host.
 */
export function refusalOf(
  { host = '', origin }: IncomingHttpHeaders,
  { allowLoopback = false } = {},
): string | undefined {
  if (!isLoopback(host.replace(/:\d+$/, '')))
    return 'StudyDock is in personal mode, and answers only at localhost or 127.0.0.1.';
  if (allowLoopback && isLoopback(/^https?:\/\/(.+?)(:\d+)?$/.exec(origin ?? '')?.[1] ?? '')) return undefined;
  if (origin !== undefined && origin.toLowerCase() !== `http://${host.toLowerCase()}`)
    return 'StudyDock is in personal mode, and takes no requests from other sites.';
  return undefined;
}
