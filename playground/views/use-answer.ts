import { useEffect, useState } from 'preact/hooks';
import { messageOf, post } from '../api.ts';

const DEBOUNCE_MS = 120;

export interface Answer<T> {
  /** The last good answer. It stays while the next one loads, so that the page does not flicker. */
  readonly data?: T;
  readonly error?: string;
  readonly loading: boolean;
}

/** Posts a body whenever it changes, once typing pauses. Without a body, nothing is asked and there is no answer. */
export function useAnswer<T>(path: string, body: object | undefined): Answer<T> {
  const request = body && JSON.stringify([path, body]);
  const [last, setLast] = useState<{ request?: string; data?: T; error?: string }>({});

  useEffect(() => {
    if (!body) return;
    const controller = new AbortController();
    const ask = async (): Promise<void> => {
      const outcome = await post<T>(path, body, controller.signal).then(
        (data) => ({ data }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      if (!controller.signal.aborted) setLast({ request, ...outcome });
    };
    const timer = setTimeout(ask, last.request ? DEBOUNCE_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [request]);

  return body ? { data: last.data, error: last.error, loading: last.request !== request } : { loading: false };
}
