import type { Json } from '../engine/json.ts';

/** Sends one request that must succeed, and gives its answer's text. */
export async function call(server: string, method: string, path: string, body?: Json): Promise<string> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(server + path, {
    method,
    headers,
    body: typeof body === 'object' ? JSON.stringify(body) : (body as string),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`${method} ${path}: ${answer}`);
  return answer;
}

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
