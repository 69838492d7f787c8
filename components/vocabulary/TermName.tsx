import Link from 'next/link';
import type { TermView } from '@/lib/matching/schemas';

type Named = Pick<TermView, 'term_id' | 'id' | 'main_string'> & { status?: string };

export function StatusTag({ status }: { status?: string }) {
  if (status === undefined || status === 'active') return null;
  return (
    <span className="border-warning text-warning rounded border px-1 text-xs font-normal whitespace-nowrap">
      {status}
    </span>
  );
}

/** A term with its ontology id, if it has one, and its status, if that needs saying. */
export function TermName({ term, isLink = false }: { term: Named; isLink?: boolean }) {
  return (
    <span className="[overflow-wrap:anywhere]">
      {isLink ? (
        <Link className="link" prefetch={false} href={`/terms/${term.term_id}`}>
          {term.main_string}
        </Link>
      ) : (
        <span className="font-medium">{term.main_string}</span>
      )}{' '}
      {!term.id.startsWith('local:') && (
        <span className="text-muted font-mono text-xs whitespace-nowrap">{term.id}</span>
      )}{' '}
      <StatusTag status={term.status} />
    </span>
  );
}
