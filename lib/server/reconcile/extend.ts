import { z } from 'zod';
import type { TermView } from '@/lib/matching/schemas';
import { limits } from '@/lib/tables/limits';
import type { StoringContext } from '../context';
import { findTerms, isOurIdIn, termNumber } from '../vocabulary/read-terms';

const VALUES: Record<string, { name: string; of: (term: TermView) => (string | undefined)[] }> = {
  id: { name: 'Ontology id', of: ({ id }) => [id] },
  synonyms: { name: 'Synonyms', of: ({ synonyms }) => synonyms.map(({ text }) => text) },
  definition: { name: 'Definition', of: ({ definition }) => [definition] },
};

export const PROPERTIES = Object.entries(VALUES).map(([id, { name }]) => ({ id, name }));

export const extendSchema = z.object({
  ids: z.array(z.string()).max(limits.textsPerRequest),
  properties: z.array(z.object({ id: z.enum(Object.keys(VALUES)) })),
});

/** More columns for cells that are matched. */
export async function extend(
  context: StoringContext,
  { ids, properties }: z.infer<typeof extendSchema>,
): Promise<object> {
  const terms = new Map(
    (await findTerms(context, { where: { id: { in: ids.flatMap((id) => termNumber(id) ?? []) } } })).map((term) => [
      term.term_id,
      term,
    ]),
  );
  function termOf(id: string) {
    const term = terms.get(termNumber(id) ?? 0);
    return term && isOurIdIn(term.header, id) ? term : undefined;
  }
  const rowOf = (term: TermView | undefined) =>
    Object.fromEntries(
      properties.map(({ id }) => [id, ((term && VALUES[id]?.of(term)) ?? []).flatMap((str) => (str ? { str } : []))]),
    );
  return {
    meta: properties.map(({ id }) => ({ id, name: VALUES[id]?.name })),
    rows: Object.fromEntries(ids.map((id) => [id, rowOf(termOf(id))])),
  };
}
