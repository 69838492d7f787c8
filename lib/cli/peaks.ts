import type { Command } from 'commander';
import type { Finding } from '@/lib/sheets/finding';
import { readBytes } from '@/lib/server/disk';
import { describeCounts, print, printFindings, say, setExitStatus } from './output';

export function addPeaksCommand(program: Command): void {
  program
    .command('peaks')
    .description('print peak annotation files as one long TSV table')
    .argument('<file...>', 'AccuCor, AccuCor2, IsoCorr, Iso-Autocorr or unicorr files')
    .option('--verbose', 'list every finding')
    .addHelpText('before', 'Example: studydock peaks liver_corrected.xlsx serum_cor.csv > peaks.tsv\n')
    .action(printPeaks);
}

async function printPeaks(paths: string[], { verbose }: { verbose?: boolean }): Promise<void> {
  const [{ readPeakFile }, { LONG_TABLE_HEADERS, longTable }, { writeTsv }] = await Promise.all([
    import('@/lib/peaks/read-peak-file'),
    import('@/lib/peaks/long-table'),
    import('@/lib/tables/write-tsv'),
  ]);
  const files = paths.map((path) => ({ path, bytes: readBytes(path) }));
  const findings: Finding[] = [];
  await print(writeTsv([LONG_TABLE_HEADERS]));
  for (const file of files) {
    const { peaks, findings: found } = readPeakFile(file);
    findings.push(...found);
    for (const rows of peaks ? longTable(peaks) : []) await print(writeTsv(rows));
  }
  printFindings(findings, { verbose, stream: process.stderr });
  if (findings.length > 0) say(describeCounts(findings));
  setExitStatus(findings);
}
