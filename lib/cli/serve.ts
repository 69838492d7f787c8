import { InvalidArgumentError, Option, type Command } from 'commander';
import { say } from './output';
import { onInterrupt, settingsFor, USUAL_URL } from './session';

const PARENT_CHECK_MS = 500;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

/** npm passes a signal on to its shell, which ends without passing it on to us. */
function stopWithNpm(): void {
  if (process.env.npm_lifecycle_event !== 'start') return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGTERM'), PARENT_CHECK_MS).unref();
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the web app')
    .option('--port <number>', 'the port; 0 takes a free one', parsePort, 4999)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--no-jobs', 'leave loads and mail to "studydock worker"')
    .addOption(new Option('--dev').hideHelp())
    .addHelpText('before', 'Example: studydock serve --port 8080\n')
    .action(async (options: { port: number; host: string; jobs: boolean; dev?: boolean }, command: Command) => {
      const { serve } = await import('@/lib/server/http/serve');
      const settings = settingsFor(command);
      const starting = serve(settings, { ...options, notify: say });
      onInterrupt(async () => (await starting).close(), 0);
      stopWithNpm();
      const { url } = await starting;
      say(`The data is in ${settings.databaseUrl ? 'the database of DATABASE_URL' : settings.dataFolder}.`);
      say(`StudyDock is ready at ${url}`);
    });

  program
    .command('worker')
    .description('run loads and send mail, for servers on the same database')
    .addHelpText('before', 'Example: studydock worker\n')
    .action(async (_: unknown, command: Command) => {
      const { openRuntime } = await import('@/lib/server/jobs/runtime');
      const starting = openRuntime(settingsFor(command), { url: USUAL_URL, runsJobs: true, notify: say });
      onInterrupt(async () => (await starting).close(), 0);
      await starting;
      say('The worker is ready.');
    });
}
