import { randomUUID } from 'node:crypto';
import { withConnection } from '@/lib/server/database/connect';

/** The address of a new, empty database on a test's PostgreSQL, for a role that may only create tables in it. */
export async function outsideDatabase({ url, pool }, { grant = true, encoding = 'UTF8' } = {}) {
  const name = `lab_${randomUUID().slice(0, 8)}`;
  await pool.query(`CREATE ROLE ${name} LOGIN PASSWORD '${name}'`);
  await pool.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING '${encoding}' LOCALE 'C'`);
  const address = Object.assign(new URL(url), { pathname: name });
  if (grant)
    await withConnection(address.href, (client) =>
      client.query(`GRANT CREATE ON DATABASE ${name} TO ${name}; GRANT ALL ON SCHEMA public TO ${name}`),
    );
  return Object.assign(address, { username: name, password: name }).href;
}
