// These need the npm registry. The git URL installs what is committed.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { EXAMPLE_FOLDER, exampleFiles } from '../support/peak-files';
import { ROOT, run, scratchFolder, startServer } from '../support/processes';
import { records } from '../support/tables';
import { client, uploadOf } from '../support/team';

async function npm(cwd, ...args) {
  // What npm tells its own scripts would aim the inner npm at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name)),
  );
  const options = { cwd, env: { ...env, NODE_ENV: '' }, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(process.execPath, [process.env.npm_execpath, ...args], options)).stdout;
}

const SOURCES = {
  tarball: async (folder) =>
    path.join(
      folder,
      (await npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', folder)).trim().split('\n').at(-1),
    ),
  'git URL': () => `git+${pathToFileURL(ROOT)}`,
};

test.each(Object.keys(SOURCES))(
  'installed from a %s in an empty folder, it builds a study.xlsx by command and by server',
  async (source) => {
    const scratch = scratchFolder();
    onTestFinished(() => scratch.remove());
    scratch.file('package.json', '{}');
    await npm(
      scratch.folder,
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      await SOURCES[source](scratch.folder),
    );
    const root = path.join(scratch.folder, 'node_modules', 'studydock');

    expect(await run(scratch, ['doc', 'build', EXAMPLE_FOLDER, '-o', 'study.xlsx'], { root })).toMatchObject({
      status: 0,
    });
    const built = records(fs.readFileSync(scratch.file('study.xlsx')));
    expect(built.Samples).toHaveLength(55);

    const server = await startServer(scratch, { root });
    try {
      const api = client(server.url);
      const reply = await api.send('POST', '/api/study-doc', uploadOf(exampleFiles()));
      expect(records(new Uint8Array(await reply.arrayBuffer())).Samples).toEqual(built.Samples);
      const draft = await api.start(exampleFiles());
      const page = await (await api.send('GET', draft.replace('/api', ''))).text();
      expect((await api.send('GET', /src="(\/_next\/[^"]+)"/.exec(page)[1])).status).toBe(200);
      for (const args of [
        ['sdrf', 'draft', path.join(ROOT, 'tests/fixtures/paper.txt'), '-o', 'a.sdrf.tsv'],
        ['backup', 'a.backup'],
      ])
        expect(await run(scratch, args, { root })).toMatchObject({ status: 0 });
    } finally {
      await server.stop();
    }
  },
);
