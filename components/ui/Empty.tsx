import type { ReactNode } from 'react';

/** Stands where a list would, and says what fills it. */
export function Empty({ children }: { children: ReactNode }) {
  return (
    <div className="bg-panel text-muted grid justify-items-center gap-3 rounded-lg px-4 py-10 text-center">
      {children}
    </div>
  );
}
