import { z } from 'zod';
import { LONGEST_TERM, storable, type TermDetail } from '@/lib/matching/schemas';
import type { VocabularyContext } from '../context';
import { AppError } from '../errors';
import { listTerms } from '../vocabulary/read-terms';
import { PROPERTIES } from './extend';
import { typeOf } from './manifest';
import { entityOf, headersFor } from './queries';

const PAGE = 10;

export const suggestSchema = z.object({
  prefix: storable(LONGEST_TERM).default(''),
  cursor: z.coerce.number().int().min(0).max(400).default(0),
  type: z.string().optional(),
});

export async function suggest(
  context: VocabularyContext,
  kind: string,
  { prefix, cursor, type }: z.infer<typeof suggestSchema>,
): Promise<object[]> {
  const typed = prefix.toLowerCase();
  const fitting = (all: { id: string; name: string }[]) =>
    all.filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(typed)).slice(cursor, cursor + PAGE);
  if (kind === 'type') return fitting((await headersFor(context)).map(typeOf));
  if (kind === 'property') return fitting(PROPERTIES);
  if (kind !== 'entity') throw new AppError('not-found', 'Suggestions are for entity, type or property.');

  const found = [];
  for (const header of await headersFor(context, type)) {
    const { terms } = await listTerms(context, header, { q: prefix, offset: 0, limit: cursor + PAGE });
    found.push(
      ...terms.map((term, rank) => ({ term, rank, isExact: (term.valid_string ?? prefix).toLowerCase() === typed })),
    );
  }
  // Each vocabulary's best comes before any one's second.
  found.sort((a, b) => Number(b.isExact) - Number(a.isExact) || a.rank - b.rank);
  return found.slice(cursor, cursor + PAGE).map(({ term }) => ({
    ...entityOf(term, term.valid_string === term.main_string ? undefined : term.valid_string),
    notable: [typeOf(term.header)],
  }));
}

/** For a frame in OpenRefine, where no script runs. */
export function previewPage({ main_string, id, header, definition = '', synonyms }: TermDetail): string {
  const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  const lines = [
    `${typeOf(header).name} · ${id}`,
    definition,
    synonyms
      .slice(0, 12)
      .map(({ text }) => text)
      .join('; '),
  ].filter(Boolean);
  const body = `<strong>${escape(main_string)}</strong>${lines.map((line) => `<div>${escape(line)}</div>`).join('')}`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${escape(main_string)}</title><body style="font:13px/1.4 system-ui;margin:8px;background:#fff;color:#1b2229">${body}</body></html>`;
}
