import { Argument, type Command } from 'commander';
import { say } from './output';
import { withDatabase } from './session';

export function addCatalogCommands(program: Command): void {
  const catalog = program
    .command('catalog')
    .description('the compounds, tissues, treatments and protocols that studies share');

  catalog
    .command('starter')
    .description("offer StudyDock's starter records beside the lab's own, or not")
    .addArgument(new Argument('<state>').choices(['on', 'off']))
    .addHelpText('before', 'Example: studydock catalog starter off\n')
    .action(async (state: string, _: unknown, command: Command) => {
      const { switchStarterCatalog } = await import('@/lib/server/catalog/load-catalog');
      await withDatabase(command, ({ db }) => switchStarterCatalog(db, state === 'on'));
      say(`The starter catalog is ${state}.`);
    });
}
