import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from '../generated/client';
import type { Settings } from '../settings';
import { joinEmbedded } from './embedded';
import { migrate } from './migrate';

export type Db = PrismaClient;

export interface Database {
  db: Db;
  url: string;
  close(): Promise<void>;
}

/** Starts PostgreSQL if need be, and brings its tables up to date. */
export async function openDatabase(
  { databaseUrl, dataFolder }: Settings,
  notify: (message: string) => void,
): Promise<Database> {
  const server = databaseUrl
    ? { url: databaseUrl, leave: () => Promise.resolve() }
    : await joinEmbedded(dataFolder, notify);
  try {
    await migrate(server.url);
  } catch (error) {
    await server.leave();
    throw error;
  }
  const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: server.url }) });
  return {
    db,
    url: server.url,
    async close() {
      await db.$disconnect();
      await server.leave();
    },
  };
}
