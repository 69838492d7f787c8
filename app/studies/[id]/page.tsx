import { StudyScreen } from '@/components/studies/StudyScreen';

export const metadata = { title: 'Study' };

export default async function StudyPage({ params }: { params: Promise<{ id: string }> }) {
  return <StudyScreen id={decodeURIComponent((await params).id)} />;
}
