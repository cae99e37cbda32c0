import { measureLoad } from './load.ts';

/** A cluster queues 16 `_analyze` requests and refuses more. */
export const CONNECTIONS = 8;
export const ROUNDS = 5;

/** Each URL's best rate. They take turns, so that all meet the same noise, after a round that only warms them. */
export async function race(urls: readonly string[], bodies: readonly string[], seconds: number): Promise<number[]> {
  const best = urls.map(() => 0);
  const measure = (url: string, duration: number) =>
    measureLoad({ url, bodies, connections: CONNECTIONS, seconds: duration });
  for (const url of urls) await measure(url, seconds);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, url] of urls.entries()) best[i] = Math.max(best[i], await measure(url, seconds / ROUNDS));
  }
  return best;
}
