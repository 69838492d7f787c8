import { SubmissionList } from '@/components/submission/SubmissionList';

export const metadata = { title: 'Review queue' };

export default function ReviewPage() {
  return <SubmissionList view="queue" />;
}
