import type { VocabularyView } from '@/lib/matching/schemas';

export function describeSource({ name, version, licence }: VocabularyView['sources'][number]): string {
  return [name, version, licence && `(${licence})`].filter(Boolean).join(' ');
}

export function describeSources({ sources }: VocabularyView): string {
  return sources.map(describeSource).join('; ') || 'Starter terms';
}
