import { SignInScreen } from '@/components/accounts/SignInScreen';

export const metadata = { title: 'Sign in' };

export default function SignInPage() {
  return <SignInScreen />;
}
