import { SubmissionList } from '@/components/submission/SubmissionList';

export const metadata = { title: 'Your submissions' };

export default function SubmissionsPage() {
  return <SubmissionList view="mine" />;
}
