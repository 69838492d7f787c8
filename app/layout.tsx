import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { ActorProvider } from '@/components/shell/actor';
import { SiteHeader } from '@/components/shell/SiteHeader';
import { RESTORE_THEME } from '@/components/shell/theme';
import { callerOf } from '@/lib/server/http/caller';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'StudyDock', template: '%s · StudyDock' },
  description: 'Submit mass-spectrometry studies.',
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  const { actor, nonce } = callerOf(await headers());
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script nonce={nonce} dangerouslySetInnerHTML={{ __html: RESTORE_THEME }} />
      </head>
      <body>
        <ActorProvider actor={actor}>
          <SiteHeader />
          <main className="mx-auto max-w-7xl px-4 py-6 sm:px-6">{children}</main>
        </ActorProvider>
      </body>
    </html>
  );
}
