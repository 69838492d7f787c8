import { EMPTY_CATALOG, type Catalog } from '../catalog/catalog';
import { STARTER_CATALOG } from '../catalog/starter';

export interface StudyValues {
  name: string;
  description?: string;
}

export interface AnimalValues {
  name: string;
  age?: number;
  sex?: string;
  genotype?: string;
  weight?: number;
  /** The canonical name. */
  infusate?: string;
  infusionRate?: number;
  diet?: string;
  feedingStatus?: string;
  treatment?: string;
  studies: string[];
}

export interface SampleValues {
  name: string;
  date?: string;
  researcher?: string;
  tissue?: string;
  time?: number;
  animal?: string;
}

export interface SequenceValues {
  operator: string;
  protocol: string;
  instrument: string;
  date: string;
  notes?: string;
}

/** A sample in a sequence. With no mzXML file it is a placeholder. */
export interface RunValues {
  sample: string;
  /** The sequence's name. */
  sequence: string;
  scanSha1?: string;
}

export interface StoredGroup {
  id: number;
  sample: string;
  sequence: string;
  name: string;
  /** Which pick it is, if its file has several of this name. */
  occurrence?: number;
  compounds: string[];
  file: { path: string; sha1: string };
}

export interface StoredColumn {
  fileSha1: string;
  header: string;
  /** Undefined if the column was skipped. */
  sample?: string;
  sequence?: string;
}

/** What the database holds of the things that one document names. It is plain data, so checking needs no database. */
export interface Stored {
  /** The lab's own records. */
  catalog: Catalog;
  starter: Catalog;
  studies: StudyValues[];
  animals: AnimalValues[];
  /** Those named, those that look like them, and all of the animals'. */
  samples: SampleValues[];
  sequences: SequenceValues[];
  runs: RunValues[];
  peakGroups: StoredGroup[];
  columns: StoredColumn[];
  /** The checksums of those of the given files that are stored. */
  files: string[];
}

export const NOTHING_STORED: Stored = {
  catalog: EMPTY_CATALOG,
  starter: STARTER_CATALOG,
  studies: [],
  animals: [],
  samples: [],
  sequences: [],
  runs: [],
  peakGroups: [],
  columns: [],
  files: [],
};
