export const MEGABYTE = 1024 * 1024;

/** Each is far above real use: a large peak file has 2 MB, 3,000 rows and 300 columns. */
export const limits = {
  textsPerRequest: 10_000,
  requestsPerMinute: 12_000,
  strangerRequestsPerMinute: 600,
  /** Wrong passwords for one account from one address, in a quarter of an hour. */
  signInTries: 5,
  /** In all the sheets of a submission, which a browser must hold. */
  submissionCells: 3_000_000,
  submissionFileBytes: 500 * MEGABYTE,
  fileBytes: 50 * MEGABYTE,
  unzippedBytes: 250 * MEGABYTE,
  zipBytes: 250 * MEGABYTE,
  requestBytes: 300 * MEGABYTE,
  rows: 1_000_000,
  columns: 16_384,
  /** Rows that hold anything, times the widest of them. */
  cells: 25_000_000,
  /** Cells that a workbook does not list one by one: merged, linked or repeated ranges. */
  coveredCells: 2_000_000,
  cellCharacters: 32_767,
  zipEntries: 50_000,
  /** Levels of XML, JSON or folders. */
  nesting: 100,
} as const;

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function formatMegabytes(bytes: number): string {
  return `${formatCount(Math.ceil(bytes / MEGABYTE))} MB`;
}
