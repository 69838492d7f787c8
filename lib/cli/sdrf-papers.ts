import type { Command } from 'commander';
import { addDraftCommand } from './sdrf-draft';
import { addScoreCommand } from './sdrf-score';

export function addPaperCommands(sdrf: Command): void {
  addDraftCommand(sdrf);
  addScoreCommand(sdrf);
}
