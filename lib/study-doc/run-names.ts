export interface Run {
  operator?: string;
  protocol?: string;
  instrument?: string;
  date?: string;
}

export const RUN_PARTS = ['operator', 'protocol', 'instrument', 'date'] as const;

/** `Ann Lee, polar-HILIC-25-min, QE2, 2024-03-28`. A missing part is left empty, and with none the name is. */
export function sequenceName({ operator = '', protocol = '', instrument = '', date = '' }: Run): string {
  const parts = [operator, protocol, instrument, date];
  return parts.some(Boolean) ? parts.join(', ').trim() : '';
}

export function parseSequenceName(name: string): Run | undefined {
  const [operator, protocol, instrument, date, ...rest] = name.split(/,(?: |$)/).map((part) => part.trim());
  return date === undefined || rest.length > 0 ? undefined : { operator, protocol, instrument, date };
}

export function lcProtocolName({ type, runLength }: { type: string; runLength?: number | string }): string {
  return runLength === undefined || runLength === '' ? type : `${type}-${runLength}-min`;
}

export function parseLcProtocolName(name: string): { type: string; runLength?: number } {
  const [, type, minutes] = /^(.+)-(\d{1,4})-mins?$/.exec(name) ?? [];
  return type === undefined ? { type: name } : { type, runLength: Number(minutes) };
}

/** While a sequence has this note, it is not stored. */
export const PLACEHOLDER_NOTE = 'A placeholder. Fill in how the samples were run, and clear this note.';
