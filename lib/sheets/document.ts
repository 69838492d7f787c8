import type { Table } from '@/lib/tables/table';
import type { CellPlace } from './finding';

export interface Sheet extends Table {
  name: string;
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
}

export function emptyDocument(): Document {
  return { sheets: [], proposals: [] };
}
