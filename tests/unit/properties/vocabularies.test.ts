import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runHere } from '@/lib/server/tasks/tasks';
import { readEntries } from '@/lib/server/vocabulary/import/read-entries';
import { asPlainText } from '@/lib/tables/write-tsv';
import { anyText, runs, textOf } from '../../support/arbitrary';
import { utf8 } from '../../support/tables';

/** The entries, or the message that refuses the file. */
async function read(text) {
  const entries = [];
  try {
    const chunks = (async function* () {
      yield utf8(text);
    })();
    for await (const batch of readEntries('file', chunks, runHere)) entries.push(...batch.entries);
    return entries;
  } catch (error) {
    return error.message;
  }
}

const lines = (rows) => rows.map((row) => `${row}\n`).join('');
const FORMATS = {
  OBO: (name, synonym) => {
    const escaped = (text) => text.replace(/[\\"!{}]/g, '\\$&');
    return lines([
      'format-version: 1.2',
      '[Term]',
      'id: ZZ:001',
      `name: ${escaped(name)} {a="b"} ! note`,
      `synonym: "${escaped(synonym)}" EXACT []`,
      'def: "Text." [a:1]',
      'is_a: ZZ:002',
    ]);
  },
  NCBI: (name, synonym) => lines([`9\t|\t${name}\t|\t\t|\tscientific name\t|`, `9\t|\t${synonym}\t|\t\t|\tsynonym\t|`]),
  Cellosaurus: (name, synonym) =>
    lines([
      ' Description: Cellosaurus',
      `ID   ${name}`,
      'AC   CVCL_1',
      'AS   CVCL_2',
      `SY   ${synonym}`,
      'DI   a; b',
      '//',
    ]),
  TSV: (name, synonym) =>
    lines(['id\tmain_string\tvalid_string\tsynonyms', `ZZ:1\t${asPlainText(name)}\t${asPlainText(synonym)}\t `]),
};

describe.each(Object.entries(FORMATS))('%s', (_, write) => {
  test('a name and its synonym read back the same', async () => {
    const text = textOf('a', 'β', ' ', '"', "'", '\\', '!', '{', '}', '=', ':', ',', '-', '(').map(
      (rest) => `${rest.trimStart()}x`,
    );
    await fc.assert(
      fc.asyncProperty(text, text, async (name, synonym) => {
        expect(await read(write(name, `${synonym}y`))).toMatchObject([
          { name, synonyms: [{ text: `${synonym}y`, scope: 'exact' }] },
        ]);
      }),
      runs(200),
    );
  });

  test('any damage gives entries of text, or a refusal that names the file', async () => {
    const whole = write('liver', 'hepar');
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length), fc.nat(12), anyText, async (at, lost, text) => {
        const result = await read(whole.slice(0, at) + text + whole.slice(at + lost));
        // An exception of ours would be passed off as damage.
        if (typeof result === 'string') return void expect(result).toMatch(/^"?file\b(?!.*not UTF-8 text)/);
        const scopes = result.flatMap(({ synonyms = [] }) => synonyms.map(({ scope }) => scope));
        expect(scopes.filter((scope) => typeof scope !== 'string')).toEqual([]);
      }),
      runs(200),
    );
  });

  test('a long run of one character does not hang', async () => {
    for (const piece of [' ', '=', ' [', '"', '\\']) {
      const text = `a {${piece.repeat(200_000)}x`;
      const file = write(text, text).replace(/\t $/m, `\ta${' '.repeat(100_000)}x`);
      expect(await read(file)).toHaveLength(1);
    }
  });
});

describe('an OBO file', () => {
  const whole = FORMATS.OBO('liver', 'hepar');
  const upTo = (text) => whole.slice(0, whole.indexOf(text) + text.length);

  test.each([
    '[Te',
    '[Term]',
    'id: ZZ:0',
    'nam',
    'name: ',
    'synonym: "hep',
    'EXACT [',
    'def: "Te',
    '[a:',
    'is_a: Z',
    'is_a: ZZ:00',
  ])('cut after %s is refused', async (text) =>
    expect(await read(upTo(text))).toMatch(/^file, line \d+: .*(cut short|double quotes)/),
  );

  test('needs no line end after any whole line', async () => {
    for (const text of ['! note', 'EXACT []', '[a:1]', 'ZZ:002']) expect(await read(upTo(text))).toHaveLength(1);
  });
});
