import { expect, test } from 'vitest';
import { copyRows } from '@/lib/server/database/bulk';
import { inTransaction } from '@/lib/server/database/write-lock';
import { freshDatabase } from '../support/database';

const context = freshDatabase();

test('arrays that are copied in read back the same', async () => {
  const rows = [
    [
      ['a,b', '{c}', 'NULL', '', ' d ', '"', '\\', '\\N', '\t\r\n', 'β'],
      [0, 1e-300, 1.2e21, 0.1 + 0.2, NaN],
    ],
    [[], []],
  ];
  const stored = await inTransaction(context.pool, async (client) => {
    await client.query('CREATE TEMP TABLE lists (texts text[], numbers float8[])');
    await copyRows(client, 'lists', rows);
    return client.query({ text: 'TABLE lists', rowMode: 'array' });
  });
  expect(stored.rows).toEqual(rows);
});
