import { VocabularyScreen } from '@/components/vocabulary/VocabularyScreen';

export const metadata = { title: 'Vocabulary' };

export default async function VocabularyPage({ params }: { params: Promise<{ header: string }> }) {
  return <VocabularyScreen header={decodeURIComponent((await params).header)} />;
}
