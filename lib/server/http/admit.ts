import type http from 'node:http';
import { AppError } from '../errors';
import { refusalOf } from './personal-mode';

/** Read-only, and about terms alone. OpenRefine's page calls them from its own port. Dots could lead elsewhere. */
const RECONCILIATION = /^\/api\/reconcile(\/[a-z]+)*\/?(\?|$)/;
const FRAMED = /^\/api\/reconcile\/preview(\?|$)/;

export function refuse(response: http.ServerResponse, { status, code, message }: AppError): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify({ code, message }));
}

/** Sets the headers that every reply has. False if the request is answered already. */
export function admit({ url = '', method, headers }: http.IncomingMessage, response: http.ServerResponse): boolean {
  response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Referrer-Policy', 'same-origin');
  if (!FRAMED.test(url)) response.setHeader('X-Frame-Options', 'DENY');
  const isShared = RECONCILIATION.test(url);
  const refusal = refusalOf(headers, { allowLoopback: isShared });
  if (refusal) {
    refuse(response, new AppError('forbidden', refusal));
    return false;
  }
  if (!isShared) return true;
  // Any origin that is not on this computer has been refused.
  response.setHeader('Access-Control-Allow-Origin', '*');
  if (method !== 'OPTIONS') return true;
  response
    .writeHead(204, {
      'Access-Control-Allow-Methods': 'GET, POST',
      'Access-Control-Allow-Headers': 'Content-Type, X-Requested-With',
    })
    .end();
  return false;
}
