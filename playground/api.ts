import type { JsonObject } from '../engine/json.ts';

// Kept in memory only, so that neither a share link nor the browser's storage ever holds it.
let key = '';

export const currentKey = (): string => key;

export function setKey(value: string): void {
  key = value;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Sends a request to the service that served the page. Any answer but a success is thrown, with its reason. */
export async function send(
  method: string,
  path: string,
  body?: object | string,
  signal?: AbortSignal,
): Promise<Response> {
  const headers = new Headers(key ? { Authorization: `ApiKey ${key}` } : {});
  const isJson = typeof body === 'object';
  if (body !== undefined) headers.set('Content-Type', isJson ? 'application/json' : 'text/plain; charset=utf-8');
  // Without credentials, a 401 does not bring up the browser's own password dialog.
  const request = { method, headers, signal, credentials: 'omit', body: isJson ? JSON.stringify(body) : body } as const;
  const response = await fetch(path, request).catch(() => {
    throw new Error('The service cannot be reached. Check your connection and try again.');
  });
  if (response.ok) return response;
  const answer = (await response.json().catch(() => undefined)) as { error?: { reason?: string } } | undefined;
  throw new Error(answer?.error?.reason ?? `The service answered with status ${response.status}.`);
}

export async function get<T = JsonObject>(path: string): Promise<T> {
  return (await send('GET', path)).json() as Promise<T>;
}

export async function post<T = JsonObject>(path: string, body: object, signal?: AbortSignal): Promise<T> {
  return (await send('POST', path, body, signal)).json() as Promise<T>;
}
