import { useSyncExternalStore } from 'react';
import { EMPTY_STATE, reduce, type Action, type StartState } from './state';

// Outside the component, so that the dropped files are still there after a look at another page.
let state = EMPTY_STATE;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function dispatch(action: Action): void {
  state = reduce(state, action);
  for (const listener of listeners) listener();
}

export function useStartState(): [StartState, (action: Action) => void] {
  return [
    useSyncExternalStore(
      subscribe,
      () => state,
      () => EMPTY_STATE,
    ),
    dispatch,
  ];
}
