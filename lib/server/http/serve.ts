import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import type nextFactory from 'next';
import { destination, pino } from 'pino';
import { setServerContext } from '../context';
import { openDatabase } from '../database/open';
import { AppError, causeOf, errorCode } from '../errors';
import { packageRoot, packageVersion, type Settings } from '../settings';
import { rewriteSmetasPath } from '../smetas/paths';
import { createTaskPool } from '../tasks/pool';
import { Matchers } from '../vocabulary/matchers';
import { admit, refuse } from './admit';
import { isLoopback } from './personal-mode';

const DRAIN_MS = 5000;

export interface ServeOptions {
  host: string;
  port: number;
  /** Recompile pages as they change. */
  dev?: boolean;
  notify: (message: string) => void;
}

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** The web app, in this process. The port is taken first, and answers 503 until the rest is ready. */
export async function serve(settings: Settings, { host, port, dev = false, notify }: ServeOptions): Promise<Server> {
  if (!isLoopback(host)) {
    throw new AppError(
      'environment',
      `Cannot listen on ${host}: with no accounts, anyone who could reach it could do everything. Use 127.0.0.1.`,
    );
  }
  let handle: http.RequestListener = (_, response) => refuse(response, new AppError('busy', 'StudyDock is starting.'));
  const server = http.createServer((request, response) => {
    if (admit(request, response)) handle(Object.assign(request, { url: rewriteSmetasPath(request.url) }), response);
  });
  const address = await listen(server, host, port);

  const database = await openDatabase(settings, notify).catch((error: unknown) => {
    server.close();
    throw error;
  });
  const tasks = createTaskPool();
  async function close(): Promise<void> {
    const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(cutOff);
    await tasks.close();
    await database.close();
  }

  try {
    const log = pino(destination(2));
    const storing = { db: database.db, pool: database.pool, run: tasks.run };
    const matchers = new Matchers(storing, settings, (message) => log.warn(message));
    setServerContext({ ...storing, matchers, log, version: packageVersion() });
    handle = await preparePages({ host, port: address.port, dev, server });
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`, close };
}

async function listen(server: http.Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use, perhaps by StudyDock itself' : causeOf(error);
    throw new AppError('environment', `Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
}

async function preparePages({
  host,
  port,
  dev,
  server,
}: {
  host: string;
  port: number;
  dev: boolean;
  server: http.Server;
}): Promise<http.RequestListener> {
  const dir = packageRoot();
  // Next reads these as it loads.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    STUDYDOCK_ROOT: dir,
  });
  const next = createRequire(import.meta.url)('next') as typeof nextFactory;
  const app = next({ dev, dir, hostname: host, port, httpServer: server, quiet: !dev });
  await app.prepare();
  const handler = app.getRequestHandler();
  return (request, response) => void handler(request, response);
}
