import { Option, type Command } from 'commander';
import { distinct, groupBy } from '@/lib/collections';
import type { Paper } from '@/lib/sdrf/paper/paper';
import { isSameFile, readBytes, writeWhole } from '@/lib/server/disk';
import { AppError } from '@/lib/server/errors';
import type { Proposal } from '@/lib/sheets/document';
import { hasErrors } from '@/lib/sheets/finding';
import { listWords, plural } from '@/lib/sheets/wording';
import { describeCounts, printFindings, printJson } from './output';
import { readFileList, templatesFor, withSdrfOptions, writeChecked, type SdrfFlags } from './sdrf';

interface Flags extends SdrfFlags {
  output: string;
  format: 'sdrf' | 'kaggle';
  files?: string;
}

export function addDraftCommand(sdrf: Command): void {
  withSdrfOptions(sdrf.command('draft'), 'use this, not the templates that suit the paper')
    .description('draft an SDRF from a paper, and show the sentence behind each value')
    .argument('<paper...>', "text, PDF, JATS XML or the competition's JSON; for an SDRF, the parts of one study")
    .requiredOption('-o, --output <file>', 'a .sdrf.tsv, an .xlsx with the proposals marked, or the submission CSV')
    .addOption(
      new Option('--format <format>', "an SDRF, or the competition's submission for all the papers")
        .choices(['sdrf', 'kaggle'])
        .default('sdrf'),
    )
    .option('--files <list>', 'the raw files: their folder, or a text file of one name to a line')
    .addHelpText('before', 'Example: studydock sdrf draft paper.pdf --files raw/ -o study.sdrf.tsv\n')
    .action(draft);
}

async function draft(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { output, files, format } = flags;
  if ([...paths, files].some((input) => input !== undefined && isSameFile(input, output)))
    throw new AppError('bad-request', `${output} is one of the inputs. Choose another name with -o.`);
  if (format === 'kaggle' && files !== undefined && paths.length > 1)
    throw new AppError('bad-request', '--files names the raw files of one paper. Leave it out, or give one paper.');
  const papers = await readPapers(paths);
  const fileNames = files === undefined ? undefined : await readFileList(files);
  if (format === 'kaggle') await writeKaggle(papers, fileNames, flags);
  else await writeDraft(papers, fileNames, flags, command);
}

async function readPapers(paths: string[]): Promise<Paper[]> {
  const { readPaper } = await import('@/lib/sdrf/paper/read-paper');
  const readings = [];
  for (const path of paths) readings.push(await readPaper({ path, bytes: readBytes(path) }));
  const findings = readings.flatMap((reading) => reading.findings);
  if (hasErrors(findings)) throw new AppError('bad-input', 'Nothing was written.', findings);
  return readings.flatMap(({ paper }) => paper ?? []);
}

async function writeKaggle(papers: Paper[], fileNames: string[] | undefined, { output, json }: Flags): Promise<void> {
  const [{ submissionRows }, { writeSubmission }] = await Promise.all([
    import('@/lib/sdrf/paper/submission-rows'),
    import('@/lib/sdrf/score/submission'),
  ]);
  const rows = papers.flatMap((paper) => submissionRows(paper, fileNames));
  writeWhole(output, writeSubmission(rows));
  if (json) printJson({ output, papers: papers.length, rows: rows.length, findings: [] });
  else console.log(`Wrote ${output}: ${plural(rows.length, 'row')} for ${plural(papers.length, 'paper')}.`);
}

/** A draft is expected to have gaps, so they are reported and leave the exit status at 0. */
async function writeDraft(papers: Paper[], fileNames: string[] = [], flags: Flags, command: Command): Promise<void> {
  const { output, template: templateNames } = flags;
  const [{ draftSdrf }, { checkSdrf }, { requireTemplates }, templates] = await Promise.all([
    import('@/lib/sdrf/paper/draft'),
    import('@/lib/sdrf/check/check'),
    import('@/lib/server/sdrf/templates'),
    templatesFor(flags, command),
  ]);
  requireTemplates(templates, templateNames);
  const paper = {
    file: output,
    paragraphs: papers.flatMap(({ paragraphs }) => paragraphs),
    fileNames: papers.flatMap((each) => each.fileNames),
  };
  const { document, findings: refusals } = draftSdrf({ paper, fileNames, templates, templateNames });
  if (hasErrors(refusals)) throw new AppError('bad-request', 'Nothing was written.', refusals);
  const findings = [...refusals, ...checkSdrf(document, { templates })].map((finding) => ({
    ...finding,
    file: output,
  }));
  await writeChecked(output, document, { templates, findings });

  const rows = (document.sheets[0]?.rows.length ?? 1) - 1;
  if (flags.json) return printJson({ output, rows, proposals: document.proposals, findings });
  console.log(describeProposals(document.proposals));
  printFindings(
    findings.map((finding) => ({ ...finding, sheet: undefined })),
    flags,
  );
  console.log(`Wrote ${output}: ${plural(rows, 'row')}. ${describeCounts(findings)} Check each value above.`);
}

/** Each column's values with the first reason, since most hold for every row. */
function describeProposals(proposals: readonly Proposal[]): string {
  const columnOf = ({ column, occurrence = 1 }: Proposal) => `${column} ${occurrence}`;
  return Array.from(groupBy(proposals, columnOf).values(), (own) => {
    const [{ column, reason }] = own;
    const values = listWords(distinct(own.map(({ value }) => String(value))), { most: 3 });
    // A paper's text could hold a terminal's control codes.
    return `${column}: ${values}\n  ${reason}\n`.replace(/[^\P{Cc}\n]/gu, ' ');
  }).join('\n');
}
