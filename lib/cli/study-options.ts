import { InvalidArgumentError, type Command } from 'commander';
import { readBytes } from '@/lib/server/disk';
import type { Progress, ReadOptions } from '@/lib/server/study-doc/read-study';
import { studyDoc } from '@/lib/study-doc/profile';
import { nameKey } from '@/lib/tables/text';

export interface StudyFlags {
  defaults?: string;
  sequence?: string;
  without?: string[];
  mzxml: boolean;
  confirm?: boolean;
  update?: boolean;
  json?: boolean;
  verbose?: boolean;
}

function addSheet(written: string, earlier: string[] = []): string[] {
  const spec = studyDoc.sheets.find(({ name }) => nameKey(name) === nameKey(written));
  if (!spec) throw new InvalidArgumentError('It is not a sheet of a Study Doc.');
  return [...earlier, spec.name];
}

/** What `doc validate` and `load` have in common. */
export function withStudyOptions(command: Command): Command {
  return command
    .argument('<path>', 'a workbook, a study folder, a zip of one, or one sheet as TSV or CSV')
    .option('--defaults <file>', 'a Defaults sheet, used in place of the one in the document')
    .option('--sequence <name>', 'the sequence of whatever has no other: "operator, protocol, instrument, date"')
    .option('--without <sheet>', 'leave a sheet out; may be repeated', addSheet)
    .option('--no-mzxml', 'ignore mzXML and mzML files')
    .option('--confirm', 'take every proposal as confirmed')
    .option('--update', 'let a changed value replace the stored one')
    .option('--json', 'print the report as JSON')
    .option('--verbose', 'list every finding');
}

export function toReadOptions(flags: StudyFlags): ReadOptions & { update?: boolean } {
  return {
    defaults: flags.defaults === undefined ? undefined : { path: flags.defaults, bytes: readBytes(flags.defaults) },
    defaultSequence: flags.sequence,
    without: flags.without,
    ignoreScans: !flags.mzxml,
    confirmProposals: flags.confirm,
    update: flags.update,
    onProgress: showProgress,
  };
}

/** On a terminal, one line that the next output overwrites. */
export function showProgress({ stage, done, total }: Progress): void {
  const count = total === undefined ? '' : ` (${(done ?? 0) + 1} of ${total})`;
  if (process.stderr.isTTY)
    process.stderr.write(
      `\x1b[2K${`${stage}${count}`.replace(/\p{Cc}/gu, ' ').slice(0, process.stderr.columns - 1)}\r`,
    );
}
