'use client';

import { createContext, use, type ReactNode } from 'react';
import { hasRole, type Actor, type Role } from '@/lib/accounts/schemas';

const ActorContext = createContext<Actor | undefined>(undefined);

export function ActorProvider({ actor, children }: { actor?: Actor; children: ReactNode }) {
  return <ActorContext value={actor}>{children}</ActorContext>;
}

export function useActor(): Actor | undefined {
  return use(ActorContext);
}

/** For hiding what the server would refuse anyway. */
export function useHasRole(role: Role): boolean {
  return hasRole(useActor(), role);
}
