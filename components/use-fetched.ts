import { useCallback, useEffect, useState } from 'react';
import { requestJson, toApiError, type ApiError } from './api';

interface Answer<Reply> {
  key: string;
  data?: Reply;
  error?: ApiError;
}

/** The JSON at an address, or with `body` the answer to a POST that changes nothing. The last stays while the next is awaited. */
export function useFetched<Reply>(url: string | undefined, body?: object) {
  const [answer, setAnswer] = useState<Answer<Reply>>();
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((last) => last + 1), []);
  const json = JSON.stringify(body) as string | undefined;
  const key = `${round} ${url} ${json}`;

  useEffect(() => {
    if (url === undefined) return;
    const controller = new AbortController();
    void requestJson<Reply>(url, json === undefined ? undefined : (JSON.parse(json) as object), {
      signal: controller.signal,
    })
      .then(
        (data) => ({ data }),
        (failure: unknown) => ({ error: toApiError(failure) }),
      )
      .then((outcome) => controller.signal.aborted || setAnswer({ key, ...outcome }));
    return () => controller.abort();
  }, [url, json, key]);

  const shown = url === undefined ? undefined : answer;
  return {
    data: shown?.data,
    error: shown?.error,
    isWaiting: url !== undefined && answer?.key !== key,
    reload,
  };
}
