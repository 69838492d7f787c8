import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { packageRoot } from '@/lib/server/settings';
import type { NamedBytes } from '@/lib/sheets/open-file';
import type { Scratch } from './scratch';

/** Runs `action` with the built server on the scratch database, in a process of its own. */
export async function withServer(
  { folder, databaseUrl }: Scratch,
  action: (url: string) => Promise<void>,
): Promise<void> {
  const env = { ...process.env, DATABASE_URL: databaseUrl, STUDYDOCK_DATA: path.join(folder, 'data') };
  const child = spawn(process.execPath, [path.join(packageRoot(), 'bin', 'studydock.mjs'), 'serve', '--port', '0'], {
    env,
  });
  const ended = once(child, 'close');
  try {
    await action(
      await new Promise((resolve, reject) => {
        child.stderr.setEncoding('utf8').on('data', (text: string) => {
          const url = /ready at (\S+)/.exec(text)?.[1];
          if (url) resolve(url);
          else console.error(text.trimEnd());
        });
        void ended.then(() => reject(new Error('The server ended.')));
      }),
    );
  } finally {
    child.kill();
    await ended;
  }
}

export function formOf(files: NamedBytes[], settings: object = {}): FormData {
  const form = new FormData();
  for (const file of files) form.append('files', new Blob([file.bytes as BlobPart]), file.path);
  form.set('settings', JSON.stringify(settings));
  return form;
}

/** A GET, or with a body a POST unless `method` says otherwise. A refusal throws. */
export async function call<Reply>(url: string, body?: object, method = body ? 'POST' : 'GET'): Promise<Reply> {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await fetch(url, {
    method,
    body: isJson ? JSON.stringify(body) : body,
    headers: isJson ? { 'Content-Type': 'application/json' } : {},
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${url}: ${response.status} ${text.slice(0, 300)}`);
  return (response.headers.get('Content-Type')?.includes('json') ? JSON.parse(text) : text) as Reply;
}
