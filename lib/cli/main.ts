import { Command, CommanderError } from 'commander';
import { isAppError } from '@/lib/server/errors';
import { keepHeapSmall } from '@/lib/server/memory';
import { packageVersion } from '@/lib/server/settings';
import { addBackupCommands } from './backup';
import { addCatalogCommands } from './catalog';
import { addDocBuildCommand } from './doc-build';
import { addDocValidateCommand } from './doc-validate';
import { addExportCommands } from './export';
import { addLoadCommand } from './load';
import { EXIT, printFindings, printJson, say } from './output';
import { addPeaksCommand } from './peaks';
import { addSdrfCommands } from './sdrf';
import { addPaperCommands } from './sdrf-papers';
import { addServeCommand } from './serve';
import { addStudyCommands } from './study';
import { addUserCommands } from './user';
import { addVocabCommands } from './vocab';

keepHeapSmall();

// `studydock peaks … | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? EXIT.done : EXIT.usage),
);

const program = new Command('studydock')
  .description('Submit mass-spectrometry studies.')
  .version(packageVersion())
  .option('--data <folder>', "the data folder (default: STUDYDOCK_DATA, or your platform's usual one)")
  .configureHelp({ showGlobalOptions: true })
  .addHelpText('before', 'Example: studydock doc build my-study/ -o study.xlsx\n')
  .exitOverride();

addServeCommand(program);
addPeaksCommand(program);
const doc = program.command('doc').description('work with a Study Doc');
addDocBuildCommand(doc);
addDocValidateCommand(doc);
addLoadCommand(program);
addExportCommands(program);
addStudyCommands(program);
addCatalogCommands(program);
addVocabCommands(program);
const sdrf = program.command('sdrf').description('work with SDRF files');
addSdrfCommands(sdrf);
addPaperCommands(sdrf);
addUserCommands(program);
addBackupCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  const known = isAppError(error) ? error : undefined;
  const message =
    known?.message ??
    `StudyDock failed, through no fault of yours.\n${error instanceof Error ? error.stack : String(error)}`;
  if (process.argv.includes('--json'))
    printJson({ code: known?.code ?? 'internal', message, findings: known?.findings ?? [] });
  else printFindings(known?.findings ?? [], { verbose: process.argv.includes('--verbose'), stream: process.stderr });
  say(message);
  return known?.code === 'bad-input' || known?.code === 'too-large' ? EXIT.inputErrors : EXIT.usage;
}
