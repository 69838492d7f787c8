import { SubmissionScreen } from '@/components/submission/SubmissionScreen';

export const metadata = { title: 'Submission' };

export default async function SubmissionPage({ params }: { params: Promise<{ id: string }> }) {
  return <SubmissionScreen id={decodeURIComponent((await params).id)} />;
}
