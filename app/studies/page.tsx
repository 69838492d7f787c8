import { StudySearch } from '@/components/studies/StudySearch';

export const metadata = { title: 'Studies' };

export default function StudiesPage() {
  return <StudySearch />;
}
