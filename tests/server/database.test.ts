import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freshDatabase } from '../support/database';
import { ROOT, run, scratchFolder, startServer } from '../support/processes';

function freshFolder() {
  const scratch = scratchFolder();
  onTestFinished(() => scratch.remove());
  return scratch;
}

async function offersStarterTissues({ url }) {
  const { choices } = await (await fetch(`${url}/api/study-doc/preview`, { method: 'POST' })).json();
  return choices.tissues.length > 0;
}

test('commands that start at once share one PostgreSQL, and the last one stops it', async () => {
  const scratch = freshFolder();
  const results = await Promise.all([1, 2, 3].map(() => run(scratch, ['catalog', 'starter', 'off'])));
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(scratch.postgresPid()).toBeUndefined();
});

test('after kill -9 of the server, and then of PostgreSQL too, the next start has the data', async () => {
  const scratch = freshFolder();
  let server = await startServer(scratch);
  onTestFinished(() => server.stop());
  expect(await offersStarterTissues(server)).toBe(true);
  await run(scratch, ['catalog', 'starter', 'off']);
  const orphan = scratch.postgresPid();

  await server.stop('SIGKILL');
  server = await startServer(scratch);
  expect([scratch.postgresPid(), await offersStarterTissues(server)]).toEqual([orphan, false]);

  await server.stop('SIGKILL');
  process.kill(orphan, 'SIGKILL');
  server = await startServer(scratch);
  expect(await offersStarterTissues(server)).toBe(false);
  expect([(await server.stop()).status, scratch.postgresPid()]).toEqual([0, undefined]);
});

test('ending npm start ends the server and its PostgreSQL', async () => {
  const own = freshFolder();
  const env = { ...process.env, DATABASE_URL: '', STUDYDOCK_DATA: own.data };
  const npm = spawn('npm', ['start', '--ignore-scripts', '--', '--port', '0'], { cwd: ROOT, env });
  let said = '';
  npm.stderr.on('data', (text) => (said += text));
  await expect.poll(() => said, { timeout: 60_000 }).toContain('ready at');
  npm.kill('SIGTERM');
  await expect.poll(() => own.postgresPid(), { timeout: 30_000 }).toBeUndefined();
});

describe("PostgreSQL's programs", () => {
  /** A folder that says it is this version, and can do nothing else. */
  function pretender(scratch, version) {
    fs.chmodSync(scratch.folder, 0o755);
    for (const name of ['postgres', 'initdb', 'pg_ctl']) {
      const script = `#!/bin/sh\n[ "$1" = --version ] && echo "postgres (PostgreSQL) ${version}" && exit\necho pretender >&2; exit 1`;
      fs.chmodSync(scratch.file(`${version}/${name}`, script), 0o755);
    }
    return path.join(scratch.folder, version);
  }

  test('on PATH are used if they are version 17, and passed over if not', async () => {
    const scratch = freshFolder();
    const PATH = [pretender(scratch, '16.4'), pretender(scratch, '17.2'), process.env.PATH].join(path.delimiter);
    const { stderr } = await run(scratch, ['study', 'list'], { env: { PATH, STUDYDOCK_POSTGRES: '' } });
    expect(stderr).toMatch(/Could not create the database.*pretender/);

    const older = [pretender(scratch, '16.4'), process.env.PATH].join(path.delimiter);
    expect((await run(scratch, ['study', 'list'], { env: { PATH: older, STUDYDOCK_POSTGRES: '' } })).status).toBe(0);
  });

  test('that are chosen and will not do are refused with the cause', async () => {
    const scratch = freshFolder();
    const said = async (STUDYDOCK_POSTGRES) =>
      (await run(scratch, ['study', 'list'], { env: { STUDYDOCK_POSTGRES } })).stderr;
    expect(await said(pretender(scratch, '18.1'))).toContain('it is PostgreSQL 18, and the data folder needs 17');
    expect(await said(scratch.folder)).toMatch(/STUDYDOCK_POSTGRES.*it has no postgres/);
  });

  test('open a data folder that the bundled ones made', async () => {
    const scratch = freshFolder();
    await run(scratch, ['catalog', 'starter', 'off'], { env: { STUDYDOCK_POSTGRES: 'bundled' } });
    const server = await startServer(scratch);
    const isOn = await offersStarterTissues(server);
    await server.stop();
    expect(isOn).toBe(false);
  });
});

test('building a Study Doc creates no database', async () => {
  const scratch = freshFolder();
  expect([(await run(scratch, ['doc', 'build'])).status, fs.existsSync(scratch.data)]).toEqual([0, false]);
});

test('a data folder that cannot be used is named', async () => {
  const scratch = freshFolder();
  const result = await run(scratch, ['catalog', 'starter', 'on', '--data', scratch.file('taken', 'a file')]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot use the data folder .*taken/) });
});

test('the migrations cover the schema', () => {
  expect(execFileSync(process.execPath, ['scripts/schema-diff.mjs', '--check'], { encoding: 'utf8' })).toContain(
    'cover the schema',
  );
});

describe('with DATABASE_URL', () => {
  const outside = freshDatabase();
  const runAgainst = (scratch, url) => run(scratch, ['catalog', 'starter', 'off'], { env: { DATABASE_URL: url } });

  test('that server is used, and none is started', async () => {
    const scratch = freshFolder();
    expect((await runAgainst(scratch, outside.url)).status).toBe(0);
    expect([await outside.db.setting.count(), fs.existsSync(scratch.data)]).toEqual([1, false]);
  });

  test('a wrong password is explained, and not shown', async () => {
    const { status, stderr } = await runAgainst(freshFolder(), outside.url.replace(/:\w+@/, ':hunter2@'));
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^Cannot connect to PostgreSQL.*authentication failed/),
    ]);
    expect(stderr).not.toContain('hunter2');
  });

  test('data from a newer release is refused', async () => {
    await outside.db
      .$executeRaw`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '29990101000000_later', now())`;
    expect(await runAgainst(freshFolder(), outside.url)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('newer StudyDock'),
    });
  });
});
