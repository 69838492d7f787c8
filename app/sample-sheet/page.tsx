import { SampleSheetScreen } from '@/components/sample-sheet/SampleSheetScreen';

export const metadata = { title: 'Sample sheet' };

export default function SampleSheetPage() {
  return <SampleSheetScreen />;
}
