import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { AppError } from '@/lib/server/errors';
import { listWords, plural } from '@/lib/sheets/wording';
import type { BuildReport } from '@/lib/study-doc/build-report';
import type { DroppedFile } from '@/lib/study-doc/study-folder';
import { roleByName, shortestDistinctPaths } from '@/lib/tables/paths';
import { isFolder, isSameFile, listFolder, readBytes, writeWhole } from '@/lib/server/disk';
import { describeCounts, printFindings, printJson, setExitStatus } from './output';
import { withStoredData } from './session';

interface Flags {
  output: string;
  from?: string;
  study?: string;
  researcher?: string;
  collected?: string;
  operator?: string;
  protocol?: string;
  instrument?: string;
  date?: string;
  prefix?: string;
  json?: boolean;
  verbose?: boolean;
}

export function addDocBuildCommand(doc: Command): void {
  doc
    .command('build')
    .description('write a Study Doc that is pre-filled from peak annotation files')
    .argument('[path...]', 'peak files, study folders or zips; with none, a blank template')
    .option('-o, --output <file>', 'the workbook to write', 'study.xlsx')
    .option('--from <file>', 'a Study Doc to add to; all that was typed in it is kept')
    .option('--study <name>', "the study's name")
    .option('--researcher <name>', 'who collected the samples')
    .option('--collected <date>', 'when they were collected')
    .option('--operator <name>', 'who ran the instrument')
    .option('--protocol <name>', 'the LC protocol, such as polar-HILIC-25-min')
    .option('--instrument <name>', 'the mass spectrometer, such as QE2')
    .option('--date <date>', 'when the samples were run')
    .option('--prefix <text>', 'put before each new sample and animal name')
    .option('--json', 'print the report as JSON')
    .option('--verbose', 'list every finding')
    .addHelpText('before', 'Example: studydock doc build my-study/ -o study.xlsx\n')
    .action(build);
}

async function build(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { output, operator, protocol, instrument, date } = flags;
  refuseToOverwrite(paths, flags, command.getOptionValueSource('output') === 'default');
  const request = {
    ...collect(paths, flags.from),
    from: flags.from === undefined ? undefined : { path: path.basename(flags.from), bytes: readBytes(flags.from) },
    options: {
      studyName: flags.study,
      researcher: flags.researcher,
      dateCollected: flags.collected,
      prefix: flags.prefix,
      run: { operator, protocol, instrument, date },
    },
  };
  const { buildStudyDoc } = await import('@/lib/server/study-doc/build');
  const built = await withStoredData(command, (context) => buildStudyDoc(context, request));
  writeWhole(output, await built.write());

  const { report } = built;
  if (flags.json) printJson({ output, ...report });
  else {
    printFindings(report.findings, flags);
    console.log(summarise(report, output));
  }
  setExitStatus(report.findings);
}

/** A new Study Doc must never take the place of a peak file, or unasked of one that someone has filled in. */
function refuseToOverwrite(paths: string[], { output, from }: Flags, isDefault: boolean): void {
  if (from !== undefined && isSameFile(from, output)) return;
  if (paths.some((input) => isSameFile(input, output))) {
    throw new AppError(
      'environment',
      `${output} is one of the inputs. Choose another name with -o, or add to it with --from.`,
    );
  }
  if (isDefault && fs.existsSync(output)) {
    throw new AppError(
      'environment',
      `${output} exists already. Add to it with --from ${output}, or name the file to write with -o.`,
    );
  }
}

/** Files below the document that they are added to are named from its folder, which is then the study folder. */
function namesOf(targets: string[], document: string | undefined): string[] {
  const folder = path.dirname(path.resolve(document ?? ''));
  const relative = targets.map((target) => path.relative(folder, target).replaceAll(path.sep, '/'));
  const isBelow = document !== undefined && relative.every((name) => !name.startsWith('..') && !path.isAbsolute(name));
  return isBelow ? relative.map((name) => path.posix.join('study', name)) : shortestDistinctPaths(targets);
}

function collect(paths: string[], document?: string): { files: DroppedFile[]; scanPaths: string[] } {
  const targets = [...new Set(paths.map((given) => path.resolve(given)))];
  const shortNames = namesOf(targets, document);
  const found = targets.flatMap((target, at) => {
    const name = shortNames[at] ?? target;
    if (!isFolder(target)) return { source: target, path: name, inFolder: false };
    return listFolder(target).map((relative) => ({
      source: path.join(target, relative),
      path: `${name}/${relative}`.normalize('NFC'),
      inFolder: true,
      role: roleByName(relative),
    }));
  });
  const roleOf = (file: (typeof found)[number]) =>
    'role' in file ? file.role : roleByName(file.path) === 'scan' ? 'scan' : 'table';
  const files = found
    .filter((file) => roleOf(file) === 'table')
    .map(({ source, path: name, inFolder }) => ({ path: name, inFolder, bytes: readBytes(source) }));
  if (paths.length > 0 && files.length === 0 && !found.some((file) => roleOf(file) === 'scan')) {
    throw new AppError('bad-input', `No xlsx, xls, ods, CSV or TSV file was found in ${listWords(paths)}.`);
  }
  return { files, scanPaths: found.filter((file) => roleOf(file) === 'scan').map((file) => file.path) };
}

function summarise({ counts, files, leftToFill, findings }: BuildReport, output: string): string {
  const used = files.filter(({ status }) => status === 'used').length;
  const sheets = [...new Set(leftToFill.filter(({ required }) => required).map(({ sheet }) => sheet))];
  return [
    `Wrote ${output}: ${plural(used, 'peak file')}, ${plural(counts.samples, 'sample')}, ${plural(counts.animals, 'animal')}, ` +
      `${plural(counts.compounds, 'compound')} (${counts.newCompounds} new).`,
    [
      describeCounts(findings),
      counts.proposals > 0 && `Check the ${plural(counts.proposals, 'proposal')}, in purple.`,
      sheets.length > 0 && `Fill in the yellow cells in ${listWords(sheets, { most: 9 })}.`,
    ]
      .filter(Boolean)
      .join(' '),
  ].join('\n');
}
