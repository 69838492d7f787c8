import { TermScreen } from '@/components/vocabulary/TermScreen';

export const metadata = { title: 'Term' };

export default async function TermPage({ params }: { params: Promise<{ id: string }> }) {
  return <TermScreen id={decodeURIComponent((await params).id)} />;
}
