import type { Finding } from '@/lib/sheets/finding';
import { runRules } from '@/lib/sheets/rules';
import { STUDY_RULES } from './rules';
import type { Study } from './study';

/** Every finding in a study. Those about the document itself have no `file`. */
export function checkStudy(study: Study): Finding[] {
  return runRules(STUDY_RULES, study);
}
