import type { Finding } from '@/lib/sheets/finding';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { AppError } from './errors';

export function soleFile([file, ...more]: NamedBytes[], field: string, what: string): NamedBytes {
  if (!file || more.length > 0) throw new AppError('bad-request', `${field}: send one ${what}.`);
  return file;
}

export function unusable(findings: Finding[]): AppError {
  return new AppError('bad-input', findings[0]?.message ?? 'The file cannot be read.', findings);
}
