import { InvalidArgumentError, type Command } from 'commander';
import type { Template } from '@/lib/sdrf/templates/template';
import { hasCluster } from '@/lib/server/database/cluster';
import { isFolder, isSameFile, listFolder, readBytes, writeWhole } from '@/lib/server/disk';
import { AppError } from '@/lib/server/errors';
import type { TermContext } from '@/lib/server/sdrf/terms';
import { packageVersion } from '@/lib/server/settings';
import { runHere } from '@/lib/server/tasks/tasks';
import type { Document } from '@/lib/sheets/document';
import { countBySeverity, type Finding } from '@/lib/sheets/finding';
import { listWords, plural } from '@/lib/sheets/wording';
import { describeCounts, printFindings, printJson, say, setExitStatus } from './output';
import { settingsFor } from './session';
import { withVocabularies } from './vocab';

export interface SdrfFlags {
  template?: string[];
  templates?: string;
  json?: boolean;
  verbose?: boolean;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, ...value.split(',').map((each) => each.trim())];

function collectValue(text: string, earlier: Record<string, string[]> = {}): Record<string, string[]> {
  const [, column, value] = /^\s*([^=]*[^=\s])\s*=\s*(.*\S)/.exec(text) ?? [];
  if (!column || !value) throw new InvalidArgumentError('Write it as "organism=Mus musculus".');
  return { ...earlier, [column]: [...(Object.hasOwn(earlier, column) ? (earlier[column] ?? []) : []), value] };
}

export function withSdrfOptions(command: Command, templateHelp: string): Command {
  return command
    .option('--template <name>', `${templateHelp}; may be repeated`, collect)
    .option('--templates <folder>', 'also read the official YAML templates there (default: STUDYDOCK_TEMPLATES)')
    .option('--json', 'print JSON');
}

export function addSdrfCommands(sdrf: Command): void {
  withSdrfOptions(sdrf.command('validate'), 'check against this, not the declared templates')
    .description('check SDRF files; stores nothing')
    .argument('<file...>', 'SDRF text, or a workbook that holds it')
    .option('--verbose', 'list every problem, and the validators of --templates that were skipped')
    .option('--no-terms', 'skip the ontology look-ups')
    .option('--files <list>', 'compare the data files with this folder, or this text file of one name to a line')
    .option('-o, --output <file>', 'write an xlsx with each finding at its cell, or else stamped SDRF text')
    .addHelpText('before', 'Example: studydock sdrf validate study.sdrf.tsv --files raw/\n')
    .action(validate);

  withSdrfOptions(sdrf.command('export'), 'declare this, not the usual templates')
    .description('write a stored study as SDRF, and say what it still lacks')
    .requiredOption('--study <name>', 'a loaded study, or the id of a sample sheet’s')
    .requiredOption('-o, --output <file>', 'a .sdrf.tsv, or an .xlsx with drop-downs')
    .option('--set <column=value>', 'for the rows that have no value there; may be repeated', collectValue)
    .option('--factor <property>', 'what the study compares, such as diet; may be repeated', collect)
    .addHelpText(
      'before',
      'Example: studydock sdrf export --study "Cold exposure" --set "organism=Mus musculus" -o cold.sdrf.tsv\n',
    )
    .action(exportStudy);
}

export async function templatesFor(flags: SdrfFlags, command: Command): Promise<Template[]> {
  const { loadTemplates } = await import('@/lib/server/sdrf/templates');
  return loadTemplates(flags.templates ?? settingsFor(command).templatesFolder, flags.verbose ? say : undefined);
}

async function writeDocument(
  file: string,
  document: Document,
  content: { templates: Template[]; findings: Finding[] },
): Promise<void> {
  if (/\.xlsx$/i.test(file))
    writeWhole(file, await (await import('@/lib/sdrf/workbook')).writeSdrfWorkbook(document, content));
  else writeWhole(file, (await import('@/lib/sdrf/write')).writeSdrf(document));
}

export async function readFileList(list: string): Promise<string[]> {
  const { namesInList, runsInFolder } = await import('@/lib/sdrf/file-list');
  const names = isFolder(list) ? runsInFolder(listFolder(list)) : namesInList(readBytes(list));
  if (names.length === 0)
    throw new AppError(
      'bad-request',
      `--files: ${list} names no files. Give a folder, or a text file with one name on each line.`,
    );
  return names;
}

async function validate(
  paths: string[],
  flags: SdrfFlags & { terms: boolean; files?: string; output?: string },
  command: Command,
): Promise<void> {
  const { output, terms, template: templateNames } = flags;
  if (output && (paths.length > 1 || isSameFile(output, paths[0] ?? '')))
    throw new AppError('bad-request', '-o takes one SDRF file, and must name another file to write.');
  const [{ validateSdrf }, templates] = await Promise.all([
    import('@/lib/server/sdrf/validate'),
    templatesFor(flags, command),
  ]);
  const dataFiles = flags.files === undefined ? undefined : await readFileList(flags.files);

  async function validateAll(context: TermContext) {
    const reports = [];
    for (const file of paths) {
      const { document, ...report } = await validateSdrf(
        context,
        { path: file, bytes: readBytes(file) },
        { templates, templateNames, terms, dataFiles },
      );
      if (output && document)
        await writeChecked(output, document, { templates, templateNames, findings: report.findings });
      reports.push({ file, ...report, output: document && output });
    }
    return reports;
  }
  // No database is created just to find the starter terms in it.
  const { databaseUrl, dataFolder } = settingsFor(command);
  const isStored = terms && (databaseUrl !== undefined || hasCluster(dataFolder));
  const reports = await (isStored ? withVocabularies(command, validateAll) : validateAll({ run: runHere }));

  const findings = reports.flatMap(({ file, findings: own }) => own.map((finding) => ({ ...finding, file })));
  setExitStatus(findings);
  if (flags.json) {
    const files = reports.map(({ findings: own, ...report }) => ({ ...report, verdict: verdictOf(own) }));
    return printJson({ files, findings });
  }
  printWithoutSheet(findings, flags);
  for (const report of reports) {
    const against =
      report.templates.length > 0
        ? ` ${plural(report.rows, 'row')}, checked against ${listWords(report.templates, { most: 10 })}.`
        : '';
    console.log(
      `${report.file}: ${describeCounts(report.findings)}${against}${report.output ? ` Wrote ${output}.` : ''}`,
    );
  }
}

/** A workbook keeps the columns where the findings say they are. Text is for the repository, and is stamped. */
export async function writeChecked(
  file: string,
  document: Document,
  content: { templates: Template[]; templateNames?: string[]; findings: Finding[] },
): Promise<void> {
  const { stampSdrf } = await import('@/lib/sdrf/stamp');
  const stamped = /\.xlsx$/i.test(file) ? document : stampSdrf(document, { ...content, version: packageVersion() });
  await writeDocument(file, stamped, content);
}

/** An SDRF has just one sheet. */
function printWithoutSheet(findings: readonly Finding[], options: { verbose?: boolean }): void {
  printFindings(
    findings.map((finding) => ({ ...finding, sheet: undefined })),
    options,
  );
}

function verdictOf(findings: readonly Finding[]): 'error' | 'warning' | 'clean' {
  const { error, warning } = countBySeverity(findings);
  return error > 0 ? 'error' : warning > 0 ? 'warning' : 'clean';
}

async function exportStudy(
  flags: SdrfFlags & { study: string; output: string; set?: Record<string, string[]>; factor?: string[] },
  command: Command,
): Promise<void> {
  const { study, output } = flags;
  const [{ exportSdrf }, templates] = await Promise.all([
    import('@/lib/server/sdrf/export'),
    templatesFor(flags, command),
  ]);
  const { document, findings } = await withVocabularies(command, (context) =>
    exportSdrf(context, study, { templates, templateNames: flags.template, values: flags.set, factors: flags.factor }),
  );
  await writeDocument(output, document, { templates, findings });
  const isDraft = verdictOf(findings) !== 'clean';
  if (flags.json) return printJson({ output, rows: (document.sheets[0]?.rows.length ?? 1) - 1, findings });
  printWithoutSheet(findings, { verbose: true });
  console.log(`Wrote ${output}.${isDraft ? ' Mend what the warnings name there, or add: --set "column=value"' : ''}`);
}
