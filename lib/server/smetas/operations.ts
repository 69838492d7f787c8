import type { SmetasOperation } from './operation';
import type { SmetasRoute } from './paths';
import { studyOperations } from './studies';
import { vocabularyOperations } from './vocabulary';

export const SMETAS_OPERATIONS: Record<SmetasRoute, SmetasOperation> = { ...vocabularyOperations, ...studyOperations };
