import { SdrfScreen } from '@/components/sdrf/SdrfScreen';

export const metadata = { title: 'SDRF' };

export default function SdrfPage() {
  return <SdrfScreen />;
}
