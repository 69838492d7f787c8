// Changes wait in the browser's storage until the server has them, so a closed tab or lost connection loses nothing.
import { idMaker } from '@/lib/book/book';
import type { Change } from '@/lib/book/changes';
import type { Conflict } from '@/lib/book/rebase';

export interface Unsaved {
  changes: Change[];
  conflicts: Conflict[];
}

export class UnsavedStore {
  private readonly prefix: string;
  /** Each tab has its own, so two never write over each other's. */
  private readonly key: string;
  private adopted: string[] = [];

  constructor(submission: string) {
    this.prefix = `studydock-unsaved ${submission} `;
    this.key = this.prefix + idMaker()();
  }

  /** What other tabs have left. It becomes this tab's with the next `keep`. */
  adopt(): Unsaved[] {
    try {
      this.adopted = Object.keys(localStorage).filter((key) => key.startsWith(this.prefix));
      return this.adopted.map((key) => JSON.parse(localStorage.getItem(key) ?? '') as Unsaved);
    } catch {
      return [];
    }
  }

  /** False if the browser has no room for them. */
  keep(unsaved: Unsaved): boolean {
    try {
      if (unsaved.changes.length + unsaved.conflicts.length === 0) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify(unsaved));
      for (const key of this.adopted.splice(0)) localStorage.removeItem(key);
      return true;
    } catch {
      return false;
    }
  }
}
