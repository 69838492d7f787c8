import { closestName } from '@/lib/matching/closest-name';
import type { Column } from '@/lib/sheets/columns';
import type { Finding, FindingKind, Place } from '@/lib/sheets/finding';
import type { Columns } from '@/lib/sheets/profile';
import type { SheetReading } from '@/lib/sheets/read-sheet';

export type UnknownKind = FindingKind<{ written: string; closest?: string }>;

/** The records of one kind that a cell may name. Where several sources have a name, the last one's record is used. */
export class Names<T> extends Map<string, T> {
  private findClosest?: (written: string) => string | undefined;
  /** Set if the sheet that defines these has lost its column of names. Nothing can then be called unknown. */
  isUnreadable = false;

  static of<T extends { name: string }>(...sources: (readonly T[])[]): Names<T> {
    return new Names(sources.flat().map((record) => [record.name, record]));
  }

  definedBy<C extends Columns>({ layout, records }: SheetReading<C>, column: Column): this {
    this.isUnreadable = records.length > 0 && !layout?.indexes.has(column);
    return this;
  }

  closest(written: string): string | undefined {
    return (this.findClosest ??= closestName(this.keys()))(written);
  }

  /** Reports a name that is not known. An empty cell has its own finding. */
  *check(
    kind: UnknownKind,
    written: string | undefined,
    place: Place,
    suggest?: (written: string) => string | undefined,
  ): Iterable<Finding> {
    if (written === undefined || this.isUnreadable || this.has(written)) return;
    const closest = suggest?.(written) ?? this.closest(written);
    yield kind(place, { written, closest }, { fix: closest === undefined ? undefined : { value: closest } });
  }
}

/** The records that have a name. Of rows with the same name, which have their own finding, the first counts. */
export function named<R extends { values: { name?: string } }>(records: R[]): (R & { values: { name: string } })[] {
  const seen = new Set<string | undefined>([undefined]);
  return records.filter(
    (record): record is R & { values: { name: string } } => seen.size < seen.add(record.values.name).size,
  );
}
