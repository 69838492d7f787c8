import type { Command } from 'commander';
import { writeTsv } from '@/lib/tables/write-tsv';
import { describeRecords, print, printJson } from './output';
import { withDatabase } from './session';

export function addStudyCommands(program: Command): void {
  const group = program.command('study').description('list and remove loaded studies');

  group
    .command('list')
    .description('print the loaded studies as TSV')
    .addHelpText('before', 'Example: studydock study list\n')
    .action(async (_: unknown, command: Command) => {
      const { listStudies } = await import('@/lib/server/studies/find-study');
      const studies = await withDatabase(command, ({ db }) => listStudies(db));
      await print(
        writeTsv([
          ['study', 'animals', 'description'],
          ...studies.map(({ name, animals, description }) => [name, animals, description]),
        ]),
      );
    });

  group
    .command('remove')
    .description('remove a study, and all that belongs to it alone')
    .argument('<name>')
    .option('--json', 'print the counts as JSON')
    .addHelpText('before', 'Example: studydock study remove "Cold exposure"\n')
    .action(async (name: string, { json }: { json?: boolean }, command: Command) => {
      const { removeStudy } = await import('@/lib/server/studies/remove');
      const deleted = await withDatabase(command, (context) => removeStudy(context, name));
      if (json) printJson({ deleted });
      else console.log(`Deleted: ${describeRecords(deleted)}.`);
    });
}
