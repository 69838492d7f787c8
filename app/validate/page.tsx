import { ValidateScreen } from '@/components/validate/ValidateScreen';

export const metadata = { title: 'Validate' };

export default function ValidatePage() {
  return <ValidateScreen />;
}
