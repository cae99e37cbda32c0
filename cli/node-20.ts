import { createRequire } from 'node:module';

function withResolvers(): object {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

function refuseZstd(): never {
  throw new Error('this version of Node cannot read zstd');
}

function supply(holder: object, name: string, value: unknown): void {
  if (!(name in holder)) Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

/**
 * Miniflare asks for Node 22.19 because its HTTP client, undici, uses these three. With them it runs on Node 20, which
 * spares users a second Node. Call this before Miniflare is imported. package.json pins Miniflare, which pins undici,
 * and `npm run test:package` shows whether another version needs more.
 */
export function supplyWhatMiniflareNeeds(): void {
  const require = createRequire(import.meta.url);
  supply(Promise, 'withResolvers', withResolvers);
  // It only makes `structuredClone` refuse a Request or the like.
  supply(require('node:worker_threads'), 'markAsUncloneable', () => undefined);
  // undici binds it as it loads. Nothing that workerd sends to Miniflare is in zstd.
  supply(require('node:zlib'), 'createZstdDecompress', refuseZstd);
}
