import { PeopleScreen } from '@/components/accounts/PeopleScreen';

export const metadata = { title: 'People' };

export default function PeoplePage() {
  return <PeopleScreen />;
}
