import { VocabularyIndex } from '@/components/vocabulary/VocabularyIndex';

export const metadata = { title: 'Vocabularies' };

export default function VocabulariesPage() {
  return <VocabularyIndex />;
}
