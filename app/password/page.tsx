import { PasswordScreen } from '@/components/accounts/PasswordScreen';

export const metadata = { title: 'Password' };

export default function PasswordPage() {
  return <PasswordScreen />;
}
