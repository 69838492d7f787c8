import { setTimeout } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { keepSafetyCopy } from '../backup/back-up';
import { PrismaClient } from '../generated/client';
import type { Settings } from '../settings';
import { reachServer, withConnection } from './connect';
import { migrate } from './migrate';
import { announcePresence } from './presence';

const CLOSE_MS = 1000;

export type Db = PrismaClient;

export interface Database {
  db: Db;
  /** For bulk SQL. It is not Prisma's pool, so writers that wait for a lock cannot starve the one that holds it. */
  pool: pg.Pool;
  url: string;
  close(): Promise<void>;
}

/** Starts PostgreSQL if need be, and brings its tables up to date. */
export async function openDatabase(settings: Settings, notify: (message: string) => void): Promise<Database> {
  const server = await reachServer(settings, notify);
  let withdraw: (() => Promise<void>) | undefined;
  async function leave(): Promise<void> {
    await withdraw?.();
    await server.leave();
  }
  try {
    withdraw = await announcePresence(server.url);
    await withConnection(server.url, (client) =>
      migrate(client, ({ name }) => keepSafetyCopy(client, settings, `before-${name}`, notify)),
    );
  } catch (error) {
    await leave();
    throw error;
  }
  const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: server.url }) });
  const pool = new pg.Pool({ connectionString: server.url });
  // A lost connection fails the query that is waiting on it, and an idle one is replaced.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return {
    db,
    pool,
    url: server.url,
    async close() {
      // A transaction in flight must not hold up an interrupted command. Its connection ends with the process.
      await Promise.race([
        Promise.all([db.$disconnect(), pool.end()]),
        setTimeout(CLOSE_MS, undefined, { ref: false }),
      ]);
      await leave();
    },
  };
}
