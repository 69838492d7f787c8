import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SiteHeader } from '@/components/shell/SiteHeader';
import { RESTORE_THEME } from '@/components/shell/theme';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'StudyDock', template: '%s · StudyDock' },
  description: 'Submit mass-spectrometry studies.',
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: RESTORE_THEME }} />
      </head>
      <body>
        <SiteHeader />
        <main className="mx-auto max-w-7xl px-4 py-6 sm:px-6">{children}</main>
      </body>
    </html>
  );
}
