import { STARTER_TERMS } from '@/lib/matching/starter';
import { formHeaders } from '@/lib/sample-sheet/form-choices';
import type { FormRequest } from '@/lib/sample-sheet/schemas';
import { compareIgnoringCase } from '@/lib/tables/text';
import type { StoringContext } from '../context';
import { IN_USE } from '../vocabulary/vocabularies';

const MOST_USED = 200;

/** The Excel form. Each drop-down has the terms that this lab uses most, and then those that most labs do. */
export async function blankForm({ db, run }: StoringContext, request: FormRequest): Promise<Uint8Array> {
  const suggestions: Record<string, string[]> = {};
  for (const header of formHeaders(request)) {
    const used = await db.termUse.findMany({
      where: { header, term: { status: { in: IN_USE } } },
      orderBy: { count: 'desc' },
      take: MOST_USED,
      select: { term: { select: { name: true } } },
    });
    const common = (STARTER_TERMS[header] ?? []).map(({ name }) => name).sort(compareIgnoringCase);
    suggestions[header] = [...new Set([...used.map(({ term }) => term.name), ...common])];
  }
  return run('writeSampleForm', { ...request, suggestions });
}
