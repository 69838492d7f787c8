import type { Command } from 'commander';
import { hasErrors } from '@/lib/sheets/finding';
import { describeCounts, describeRecords, printFindings, printJson, setExitStatus } from './output';
import { settingsFor, withDatabase, withStoredData } from './session';
import { showProgress, toReadOptions, withStudyOptions, type StudyFlags } from './study-options';

export function addLoadCommand(program: Command): void {
  withStudyOptions(program.command('load'))
    .description('check a study and store it: all of it, or with any error none')
    .option('--dry-run', 'say what would be created, and store nothing')
    .addHelpText('before', 'Example: studydock load my-study/\n')
    .action(load);
}

async function load(path: string, flags: StudyFlags & { dryRun?: boolean }, command: Command): Promise<void> {
  const [{ sourceOnDisk }, { loadStudy, rehearseLoad }] = await Promise.all([
    import('@/lib/server/study-doc/source'),
    import('@/lib/server/studies/load'),
  ]);
  const source = await sourceOnDisk(path);
  const options = { ...toReadOptions(flags), archiveFolder: settingsFor(command).archiveFolder };
  const report = flags.dryRun
    ? await withStoredData(command, (context) => rehearseLoad(context, source, options))
    : await withDatabase(command, (context) => loadStudy(context, source, options));
  showProgress({ stage: '' });

  const { findings } = report;
  setExitStatus(findings);
  if (flags.json) return printJson(report);
  printFindings(findings, flags);
  if (hasErrors(findings))
    return console.log(
      `${describeCounts(findings)} Nothing was stored. To see them in Excel: studydock doc validate PATH -o annotated.xlsx`,
    );
  const verbs = {
    created: ['Created', 'Would create'],
    updated: ['Updated', 'Would update'],
    deleted: ['Deleted', 'Would delete'],
  } as const;
  const lines = Object.entries(verbs).flatMap(([kind, [done, planned]]) => {
    const records = describeRecords(report[kind as keyof typeof verbs]);
    return records ? `${flags.dryRun ? planned : done}: ${records}.` : [];
  });
  console.log([describeCounts(findings), ...(lines.length > 0 ? lines : ['All of it is stored already.'])].join('\n'));
}
