import type { Finding } from '@/lib/sheets/finding';
import { changedValue } from '../findings/records';
import { findChanges, type Comparison } from '../model/changes';
import type { Study } from '../study';

export function* changedValues(study: Study): Iterable<Finding> {
  const { update } = study.input;
  const comparisons = Object.values(study.get(findChanges)).flat() as Comparison<{ name: string }>[];
  for (const {
    values: { name },
    differences,
  } of comparisons.filter(({ yields }) => !yields)) {
    for (const { place, stored, written } of differences) {
      yield changedValue(
        place,
        { name, stored, written, update },
        update ? { severity: 'info' } : { fix: { value: stored ?? null } },
      );
    }
  }
}
