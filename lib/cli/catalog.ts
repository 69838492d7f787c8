import { Argument, type Command } from 'commander';
import type { CatalogList } from '@/lib/server/catalog/export-catalog';
import { print, say } from './output';
import { withDatabase } from './session';

export function addCatalogCommands(program: Command): void {
  const catalog = program
    .command('catalog')
    .description('the compounds, tissues, treatments and protocols that studies share');

  catalog
    .command('export')
    .description("print one of the lab's consolidated lists as TSV, which `load` reads")
    .addArgument(new Argument('<list>').choices(['compounds', 'tissues', 'treatments', 'lc-protocols']))
    .addHelpText('before', 'Example: studydock catalog export compounds > compounds.tsv\n')
    .action(async (list: CatalogList, _: unknown, command: Command) => {
      const [{ loadCatalogParts }, { exportCatalogList }] = await Promise.all([
        import('@/lib/server/catalog/load-catalog'),
        import('@/lib/server/catalog/export-catalog'),
      ]);
      const { catalog: own } = await withDatabase(command, ({ db }) => loadCatalogParts(db));
      await print(exportCatalogList(own, list));
    });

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
