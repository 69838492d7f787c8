import { InvalidArgumentError, type Command } from 'commander';
import type { ImportReport, MatchView } from '@/lib/matching/schemas';
import type { VocabularyContext } from '@/lib/server/context';
import { PUBLIC_SOURCES, publicSource } from '@/lib/server/vocabulary/import/sources';
import { decodeText } from '@/lib/tables/decode';
import { writeTsv } from '@/lib/tables/write-tsv';
import { print, printJson, say } from './output';
import { settingsFor, withDatabase } from './session';
import { showProgress } from './study-options';

interface ImportFlags {
  header: string;
  replace?: boolean;
  dryRun?: boolean;
  licence?: string;
  json?: boolean;
}

const MOST_CANDIDATES = 500;

export async function withVocabularies<T>(
  command: Command,
  action: (context: VocabularyContext) => Promise<T>,
): Promise<T> {
  const { Matchers } = await import('@/lib/server/vocabulary/matchers');
  return withDatabase(command, (context) =>
    action({ ...context, matchers: new Matchers(context, settingsFor(command), say) }),
  );
}

async function importFrom(context: VocabularyContext, location: string, flags: ImportFlags): Promise<ImportReport> {
  const [{ importVocabulary }, { openFileOrUrl }, { describeImport }] = await Promise.all([
    import('@/lib/server/vocabulary/import/import'),
    import('@/lib/server/vocabulary/import/open-source'),
    import('@/lib/matching/schemas'),
  ]);
  const report = await importVocabulary(context, await openFileOrUrl(location), { ...flags, onProgress: showProgress });
  if (process.stderr.isTTY) process.stderr.write('\x1b[2K');
  const outcome = `${report.header}, from ${[report.source, report.version].join(' ').trim()}: ${describeImport(report)}.`;
  if (!flags.json)
    await print([outcome, ...report.notes, ...(flags.dryRun ? ['Nothing was stored.'] : []), ''].join('\n'));
  return report;
}

function withImportOptions(command: Command): Command {
  return command
    .option('--replace', "first drop the header's imported and starter terms")
    .option('--dry-run', 'say what would change, and store nothing')
    .option('--json', 'print the counts as JSON');
}

function candidateCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > MOST_CANDIDATES)
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_CANDIDATES}.`);
  return Number(text);
}

async function readLines(): Promise<string[]> {
  if (process.stdin.isTTY) say('Type one text on each line, then Ctrl+D.');
  const bytes = Buffer.concat((await process.stdin.toArray()) as Buffer[]).filter(
    (byte, _, all) => byte !== 0 || (all[0] ?? 0) >= 0xfe,
  );
  const { text } = decodeText(bytes);
  return text === '' ? [] : text.replace(/(\r\n|\n|\r)$/, '').split(/\r\n|\n|\r/);
}

function toRows({ written, decision, candidates }: MatchView): (string | number)[][] {
  if (candidates.length === 0) return [[written, decision]];
  return candidates.map((each, at) => [
    written,
    decision,
    at + 1,
    each.id,
    each.main_string,
    each.valid_string,
    each.score,
    each.reason,
  ]);
}

export function addVocabCommands(program: Command): void {
  const vocab = program.command('vocab').description('the standard terms of each header');

  withImportOptions(vocab.command('import'))
    .description('import OBO, the NCBI Taxonomy dump, Cellosaurus or a table')
    .argument('<source>', 'a file or URL; gzip is allowed')
    .requiredOption('--header <header>', 'the vocabulary to import into, such as species')
    .option('--licence <text>', 'shown with the source, if the file states none')
    .addHelpText('before', 'Example: studydock vocab import cl-basic.obo --header cellType\n')
    .action(async (location: string, flags: ImportFlags, command: Command) => {
      const report = await withVocabularies(command, (context) => importFrom(context, location, flags));
      if (flags.json) printJson(report);
    });

  withImportOptions(vocab.command('install'))
    .description('download and import a public vocabulary')
    .argument('<name>', PUBLIC_SOURCES.map(({ name }) => name).join(', '))
    .option('--header <header>', 'in place of its usual headers')
    .option('--mirror <url>', "a folder on a web server with the source's file (default: STUDYDOCK_VOCAB_MIRROR)")
    .addHelpText('before', 'Example: studydock vocab install ncbi-taxonomy\n')
    .action(async (name: string, flags: Partial<ImportFlags> & { mirror?: string }, command: Command) => {
      const { url, licence, headers } = publicSource(name, flags.mirror);
      const imports: ImportReport[] = [];
      await withVocabularies(command, async (context) => {
        for (const header of flags.header ? [flags.header] : headers)
          imports.push(await importFrom(context, url, { ...flags, header, licence }));
      });
      if (flags.json) printJson({ imports });
    });

  vocab
    .command('match')
    .description('match each line of standard input to terms')
    .requiredOption('--header <header>', 'the vocabulary to match against')
    .option('--top <count>', 'candidates for each line', candidateCount, 5)
    .option('--json', 'print JSON, not TSV')
    .addHelpText('before', 'Example: echo "e. coli" | studydock vocab match --header species\n')
    .action(async ({ header, top, json }: { header: string; top: number; json?: boolean }, command: Command) => {
      const [{ matchTexts }, lines] = await Promise.all([import('@/lib/server/vocabulary/match'), readLines()]);
      const results = await withVocabularies(command, (context) => matchTexts(context, header, lines, top));
      if (json) printJson({ results });
      else
        await print(
          writeTsv([
            ['written', 'decision', 'rank', 'id', 'main_string', 'valid_string', 'score', 'reason'],
            ...results.flatMap(toRows),
          ]),
        );
    });

  vocab
    .command('list')
    .description('each header with its size and sources')
    .option('--json', 'print JSON, not TSV')
    .addHelpText('before', 'Example: studydock vocab list\n')
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const { listVocabularies } = await import('@/lib/server/vocabulary/vocabularies');
      const vocabularies = await withDatabase(command, listVocabularies);
      const rows = vocabularies.map(({ header, terms, unreviewed, sources }) => [
        header,
        terms,
        unreviewed,
        sources.map(({ name, version }) => [name, version].join(' ').trim()).join('; '),
      ]);
      if (json) printJson({ vocabularies });
      else await print(writeTsv([['header', 'terms', 'unreviewed', 'sources'], ...rows]));
    });

  vocab
    .command('export')
    .description("print a header's terms as TSV, which `vocab import` reads")
    .requiredOption('--header <header>')
    .addHelpText('before', 'Example: studydock vocab export --header organ > organ.tsv\n')
    .action(async ({ header }: { header: string }, command: Command) => {
      const { exportVocabulary } = await import('@/lib/server/vocabulary/export');
      await withDatabase(command, async (context) => {
        for await (const text of await exportVocabulary(context, header)) await print(text);
      });
    });
}
