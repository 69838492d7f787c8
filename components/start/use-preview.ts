import { useEffect, useState } from 'react';
import type { BuildReport } from '@/lib/study-doc/build-report';
import { request, toApiError, type ApiError } from '../api';
import { isPending, toBuildForm, type StartState } from './state';

const SETTLE_MS = 80;

interface Answer {
  /** What was asked about. */
  state: StartState;
  report?: BuildReport;
  error?: ApiError;
}

/** Builds the Study Doc again whenever the files or corrections change. The last answer stays while the next is fetched. */
export function usePreview(state: StartState) {
  const [answer, setAnswer] = useState<Answer>();
  const [attempt, setAttempt] = useState(0);
  const isReady = state.files.some(({ inspection }) => inspection) && !state.files.some(isPending);
  if (answer && state.files.length === 0) setAnswer(undefined);

  useEffect(() => {
    if (!isReady) return;
    const controller = new AbortController();
    const { signal } = controller;
    async function ask() {
      try {
        const response = await request('/api/study-doc/preview', { method: 'POST', body: toBuildForm(state), signal });
        const report = (await response.json()) as BuildReport;
        if (!signal.aborted) setAnswer({ state, report });
      } catch (failure) {
        const error = toApiError(failure);
        // Unusable files end the preview. A lost connection does not.
        if (!signal.aborted)
          setAnswer((last) => (error.status === 422 || !last ? { state, error } : { ...last, error }));
      }
    }
    const timer = setTimeout(() => void ask(), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [state, isReady, attempt]);

  return { ...answer, isStale: answer?.state !== state, retry: () => setAttempt(attempt + 1) };
}
