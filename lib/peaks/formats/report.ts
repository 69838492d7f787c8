import type { Finding } from '@/lib/sheets/finding';
import { moreFindings } from '../findings';

const MOST_PER_CODE = 200;

/** Collects one file's findings. A fault in a million cells is counted rather than listed. */
export class Report {
  private readonly listed: Finding[] = [];
  private readonly counts = new Map<string, number>();

  constructor(readonly file: string) {}

  add(finding: Finding): void {
    const count = (this.counts.get(finding.code) ?? 0) + 1;
    this.counts.set(finding.code, count);
    if (count <= MOST_PER_CODE) this.listed.push({ ...finding, file: this.file });
  }

  get findings(): Finding[] {
    const unlisted = [...this.counts]
      .filter(([, count]) => count > MOST_PER_CODE)
      .map(([code, count]) => moreFindings({ file: this.file }, { code, count: count - MOST_PER_CODE }));
    return [...this.listed, ...unlisted];
  }
}
