import type { Result, Router } from 'hono/router';
import { TrieRouter } from 'hono/router/trie-router';
import { lazy } from '../../engine/lazy.ts';

const MAX_REMEMBERED = 512;
const MAX_REMEMBERED_PATH = 300;

/** Hono's trie, built on first use. Traffic keeps to a few paths, so their matches are remembered. */
export class RememberingRouter<Handler> implements Router<Handler> {
  readonly name = 'RememberingRouter';
  readonly #routes: [method: string, path: string, handler: Handler][] = [];
  readonly #matches = new Map<string, { readonly method: string; readonly result: Result<Handler> }>();
  readonly #trie = lazy(() => {
    const trie = new TrieRouter<Handler>();
    for (const route of this.#routes) trie.add(...route);
    return trie;
  });

  add(method: string, path: string, handler: Handler): void {
    this.#routes.push([method, path, handler]);
  }

  match(method: string, path: string): Result<Handler> {
    const known = this.#matches.get(path);
    if (known?.method === method) return known.result;
    const result = this.#trie().match(method, path);
    if (this.#matches.size >= MAX_REMEMBERED) this.#matches.clear();
    if (path.length <= MAX_REMEMBERED_PATH) this.#matches.set(path, { method, result });
    return result;
  }
}
