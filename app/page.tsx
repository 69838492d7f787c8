import { StartScreen } from '@/components/start/StartScreen';

export default function HomePage() {
  return <StartScreen />;
}
