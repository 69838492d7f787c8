import { useState } from 'react';
import { toApiError, type ApiError } from './api';

/** Runs what a button does, one at a time, and keeps its failure to be shown. */
export function useAction() {
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<ApiError>();

  function run(action: () => Promise<unknown>): void {
    if (isBusy) return;
    setIsBusy(true);
    setError(undefined);
    action()
      .catch((failure: unknown) => setError(toApiError(failure)))
      .finally(() => setIsBusy(false));
  }
  return { run, isBusy, error };
}
