import type { Command } from 'commander';
import { isSameFile, writeWhole } from '@/lib/server/disk';
import { AppError } from '@/lib/server/errors';
import { describeChecked } from '@/lib/study-doc/check/check-report';
import { describeCounts, printFindings, printJson, setExitStatus } from './output';
import { withStoredData } from './session';
import { showProgress, toReadOptions, withStudyOptions, type StudyFlags } from './study-options';

export function addDocValidateCommand(doc: Command): void {
  withStudyOptions(doc.command('validate'))
    .description('check a Study Doc and its peak files; stores nothing')
    .option('-o, --output <file>', 'write the workbook with each finding marked at its cell')
    .addHelpText('before', 'Example: studydock doc validate my-study/ -o annotated.xlsx\n')
    .action(validate);
}

async function validate(path: string, flags: StudyFlags & { output?: string }, command: Command): Promise<void> {
  const [{ sourceOnDisk }, { validateStudyDoc }] = await Promise.all([
    import('@/lib/server/study-doc/source'),
    import('@/lib/server/study-doc/validate'),
  ]);
  const { output } = flags;
  // An annotated workbook has all that the workbook had, so it may take its place.
  if (output && isSameFile(output, path) && !/\.xlsx$/i.test(path))
    throw new AppError('bad-request', `${output} is the input, which a workbook cannot replace. Choose another name.`);
  const source = await sourceOnDisk(path);
  const { report, annotated } = await withStoredData(command, (context) =>
    validateStudyDoc(context, source, { ...toReadOptions(flags), annotate: output !== undefined }),
  );
  showProgress({ stage: '' });
  if (output && annotated) writeWhole(output, annotated);

  const { findings } = report;
  setExitStatus(findings);
  if (flags.json) return printJson({ ...report, output });
  printFindings(findings, flags);
  const isClean = findings.every(({ severity }) => severity === 'info');
  const next = output ? ` Wrote ${output}.` : isClean ? '' : ' To see them in Excel, add: -o annotated.xlsx';
  console.log(`${isClean ? `No problems in ${describeChecked(report.checked)}.` : describeCounts(findings)}${next}`);
}
