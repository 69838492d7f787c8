import fs from 'node:fs';
import path from 'node:path';
import { sourceOnDisk } from '@/lib/server/study-doc/source';
import { validateStudyDoc } from '@/lib/server/study-doc/validate';
import { runHere } from '@/lib/server/tasks/tasks';
import { check, peakMegabytes, probe, probeInput } from './measure';

/** Checks a folder that holds one mzXML file of a gigabyte. */
export function benchScanFile(folder: string): void {
  const scans = path.join(folder, 'scans');
  fs.mkdirSync(scans);
  const file = fs.openSync(path.join(scans, 'blank.mzXML'), 'w');
  fs.writeSync(file, `<mzXML><msRun><parentFile fileName="a.raw" fileType="RAWData" fileSha1="${'a'.repeat(40)}"/>`);
  const scan = `<scan polarity="+" lowMz="70" highMz="900"><peaks>${'QUJD'.repeat(1 << 16)}</peaks></scan>\n`;
  for (let written = 0; written < 1 << 30;) written += fs.writeSync(file, scan);
  fs.writeSync(file, '</msRun></mzXML>');
  fs.closeSync(file);

  const before = performance.now();
  const megabytes = probe<number>('memory-of-scan', scans);
  check(`MB to read 1 GB of mzXML, in ${((performance.now() - before) / 1000).toFixed(0)} s`, megabytes, {
    atMost: 150,
  });
}

export async function printMemoryOfScan(): Promise<void> {
  const { report } = await validateStudyDoc({ run: runHere }, await sourceOnDisk(probeInput()));
  if (report.findings.some(({ severity }) => severity === 'error')) throw new Error('The file was not read.');
  console.log(peakMegabytes());
}
