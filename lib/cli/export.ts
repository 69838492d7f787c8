import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { readBytes, writeWhole } from '@/lib/server/disk';
import { AppError } from '@/lib/server/errors';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { plural } from '@/lib/sheets/wording';
import { print, say } from './output';
import { withDatabase } from './session';

const TABLES = {
  'peak-groups': 'a row for each peak group and labelled element, with its enrichment',
  fcirc: 'a row for each serum sample, tracer and labelled element, with its eight rates',
  'peak-data': 'a row for each stored value',
} as const;

export function addExportCommands(program: Command): void {
  const group = program.command('export').description('write out loaded studies');

  for (const [table, description] of Object.entries(TABLES)) {
    group
      .command(table)
      .description(`print TSV: ${description}`)
      .option('--study <name>', 'only this study')
      .addHelpText('before', `Example: studydock export ${table} --study "Cold exposure" > ${table}.tsv\n`)
      .action(async ({ study }: { study?: string }, command: Command) => {
        const { exportTable } = await import('@/lib/server/studies/export-tables');
        await withDatabase(command, async ({ db }) => {
          for await (const piece of await exportTable(db, table as keyof typeof TABLES, study)) await print(piece);
        });
      });
  }

  group
    .command('study-doc')
    .description('write a loaded study as a Study Doc, with its peak files beside it')
    .requiredOption('--study <name>', 'the study')
    .requiredOption('-o, --output <file>', 'the workbook to write')
    .option('--no-peak-files', 'write the workbook alone')
    .option('--no-catalog', 'leave out the sheets that the catalog covers')
    .addHelpText('before', 'Example: studydock export study-doc --study "Cold exposure" -o cold/study.xlsx\n')
    .action(exportStudyDoc);
}

async function exportStudyDoc(
  flags: { study: string; output: string; peakFiles: boolean; catalog: boolean },
  command: Command,
): Promise<void> {
  const { exportStudyWorkbook } = await import('@/lib/server/studies/export-study-doc');
  const { workbook, peakFiles } = await withDatabase(command, (context) =>
    exportStudyWorkbook(context, flags.study, { withCatalog: flags.catalog }),
  );
  const folder = path.dirname(flags.output);
  const missing = flags.peakFiles ? peakFiles.filter((file) => !isThere(folder, file)) : [];
  for (const { path: name, bytes } of [...missing, { path: path.basename(flags.output), bytes: workbook }])
    writeWhole(path.join(folder, name), bytes, { makeFolders: true });
  say(`Wrote ${flags.output}${missing.length > 0 ? `, and ${plural(missing.length, 'peak file')} beside it` : ''}.`);
}

function isThere(folder: string, { path: name, bytes }: NamedBytes): boolean {
  const target = path.join(folder, name);
  if (!fs.existsSync(target)) return false;
  if (Buffer.compare(readBytes(target), bytes) === 0) return true;
  throw new AppError(
    'environment',
    `${target} exists, and is not the stored peak file. Choose another folder, or add --no-peak-files.`,
  );
}
