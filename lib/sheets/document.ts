import type { Table } from '@/lib/tables/table';
import type { CellPlace, Place } from './finding';

export interface Sheet extends Table {
  name: string;
  /** The profile's sheet that this is, where its name does not say. */
  standsFor?: string;
  /** Where it came from, if the document is several files. */
  file?: string;
}

/** A value that was inferred. It stays marked until a person accepts or changes it. */
export interface Proposal extends CellPlace {
  value: string | number;
  reason: string;
}

/** A cell that follows another, such as a name that the workbook has yet to compute. */
export interface Link {
  from: CellPlace;
  to: CellPlace;
}

/** A drop-down for one cell alone, and what to know when choosing. */
export interface Question extends CellPlace {
  choices: string[];
  evidence: string;
}

/** Named sheets of cells as the user wrote them, unknown sheets and columns included. */
export interface Document {
  sheets: Sheet[];
  proposals: Proposal[];
  links?: Link[];
  questions?: Question[];
  /** Cells with a formula whose result was never saved. */
  uncalculated?: CellPlace[];
}

export function emptyDocument(): Document {
  return { sheets: [], proposals: [] };
}

export function cellId({ sheet, row, column, occurrence = 1 }: Place): string {
  return `${sheet}\n${row}\n${column}\n${occurrence}`;
}
