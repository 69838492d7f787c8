import { AccountScreen } from '@/components/accounts/AccountScreen';

export const metadata = { title: 'Your account' };

export default function AccountPage() {
  return <AccountScreen />;
}
