/** How Peak Group Conflicts names a source: its file, and for a compound picked twice in it, which pick. */
export function choiceName(path: string, occurrence?: number, retentionTime?: number): string {
  if (occurrence === undefined) return path;
  return `${path} #${occurrence}${retentionTime === undefined ? '' : ` (${retentionTime.toFixed(2)} min)`}`;
}

export function parseChoice(written: string): { path: string; occurrence?: number } {
  const [, path = written, occurrence] = /^(.+) #(\d+)(?: \([^()]*\))?$/.exec(written) ?? [];
  return { path, occurrence: occurrence === undefined ? undefined : Number(occurrence) };
}
