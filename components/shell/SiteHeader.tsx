'use client';

import { SunMoon } from 'lucide-react';
import Image from 'next/image';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { IconButton } from '../ui/Button';
import { toggleTheme } from './theme';

const PAGES = [
  { href: '/', label: 'Start' },
  { href: '/validate', label: 'Validate' },
  { href: '/sample-sheet', label: 'Sample sheet' },
  { href: '/vocabularies', label: 'Vocabularies' },
];

export function SiteHeader() {
  const path = usePathname();
  return (
    <header className="border-line border-b">
      <div className="mx-auto flex max-w-7xl flex-wrap items-center gap-x-6 px-4 sm:px-6">
        <Link href="/" className="flex h-12 items-center gap-2 text-base font-semibold">
          <Image src="/icon.svg" alt="" width={24} height={24} />
          StudyDock
        </Link>
        <nav
          aria-label="Main"
          className="order-last flex w-full gap-x-3 sm:gap-x-5 overflow-x-auto md:order-none md:w-auto"
        >
          {PAGES.map(({ href, label }) => {
            const isHere = href === '/' ? path === href : path.startsWith(href);
            return (
              <Link
                key={href}
                href={href}
                aria-current={isHere ? 'page' : undefined}
                className={`flex h-10 items-center border-b-2 whitespace-nowrap -outline-offset-2 md:h-12 ${isHere ? 'border-accent font-medium' : 'text-muted hover:text-ink border-transparent'}`}
              >
                {label}
              </Link>
            );
          })}
        </nav>
        <div className="ml-auto" />
        <IconButton icon={SunMoon} label="Switch between light and dark" onClick={toggleTheme} />
      </div>
    </header>
  );
}
