'use client';

import { SunMoon } from 'lucide-react';
import Image from 'next/image';
import Link from 'next/link';
import { IconButton } from '../ui/Button';
import { toggleTheme } from './theme';

export function SiteHeader() {
  return (
    <header className="border-line border-b">
      <div className="mx-auto flex min-h-12 max-w-7xl items-center gap-x-6 px-4 sm:px-6">
        <Link href="/" className="mr-auto flex items-center gap-2 text-base font-semibold">
          <Image src="/icon.svg" alt="" width={24} height={24} />
          StudyDock
        </Link>
        <IconButton icon={SunMoon} label="Switch between light and dark" onClick={toggleTheme} />
      </div>
    </header>
  );
}
