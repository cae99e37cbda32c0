import { join, resolve } from 'node:path';
import { convertV4MiniflareOptions, Miniflare, MiniflareCoreError, type V4WorkerOptions } from 'miniflare';
import { endWorkerdWithThisProcess } from './child-lifetime.ts';
import { localAssets } from './local-assets.ts';
import { loadPacks, missingPacks, packLoader } from './local-packs.ts';
import { buildWorker } from './worker-build.ts';

const HOST = '127.0.0.1';
const LOOPBACK = /^(?:localhost|127(?:\.\d{1,3}){3}|::1)$/;
/** Local workerd has no memory limit, so V8 would let twice this many megabytes of new garbage gather, to no gain. */
const V8_FLAGS = '--max-semi-space-size=8';

export interface ServerOptions {
  /** 0 picks a free one. */
  readonly port: number;
  /** Loopback by default. Any other address needs an `ADMIN_KEY` among the variables. */
  readonly host?: string;
  /** Where indices and files are kept. Without it they last as long as the server. */
  readonly dataDirectory?: string;
  /** The Worker's variables, over those of wrangler.toml and `LOCAL_MODE`. */
  readonly vars?: Readonly<Record<string, string>>;
  /** Opens V8's inspector on a free port, for `miniflare.getInspectorURL`. */
  readonly inspect?: boolean;
  /** Instances of the Worker, which share their objects and storage as a deployment's do. */
  readonly isolates?: number;
}

export interface Server {
  /** Such as `http://127.0.0.1:9200`. */
  readonly url: string;
  /** One for each isolate, starting with `url`. */
  readonly urls: readonly string[];
  readonly miniflare: Miniflare;
  /** Resolves once workerd has ended. */
  stop(): Promise<void>;
}

/**
 * Serves the Worker on a socket of workerd's own, with no proxy in between.
 *
 * @example
 * const server = await startServer({ port: 0 });
 * await fetch(`${server.url}/_cluster/health`);
 * await server.stop();
 */
export async function startServer({
  port,
  dataDirectory,
  vars,
  inspect,
  isolates = 1,
  host = HOST,
}: ServerOptions): Promise<Server> {
  if (!vars?.ADMIN_KEY && !LOOPBACK.test(host)) {
    throw new Error(`without ADMIN_KEY the server listens on loopback only, not on [${host}]`);
  }
  const { id, options, modules } = await buildWorker();
  endWorkerdWithThisProcess();
  process.env.MINIFLARE_WORKERD_V8_FLAGS ??= V8_FLAGS;
  const names = Array.from({ length: isolates }, (_, i) => `${options.name}${i === 0 ? '' : `-${i + 1}`}`);
  const sharedObjects = Object.fromEntries(
    Object.entries(options.durableObjects ?? {}).map(([binding, object]) => [
      binding,
      { ...(object as { className: string }), scriptName: options.name },
    ]),
  );
  const assets = localAssets();
  const workers = names.map((name, i) => ({
    ...options,
    name,
    durableObjects: i === 0 ? options.durableObjects : sharedObjects,
    modules: modules.map(({ path, code }) => ({ type: 'ESModule' as const, path, contents: code })),
    bindings: { ...options.bindings, BUILD_ID: id, LOCAL_MODE: 'true', REQUEST_LOG: 'off', ...vars },
    serviceBindings: { ...options.serviceBindings, ASSETS: assets },
    unsafeDirectSockets: [{ host, port: i === 0 ? port : 0 }],
  }));
  const configure = (workers: V4WorkerOptions[]) =>
    convertV4MiniflareOptions({
      host: HOST,
      port: 0,
      inspectorPort: inspect ? 0 : undefined,
      // Otherwise Miniflare fetches a sample of `request.cf` from the network.
      cf: false,
      // The layout of `wrangler dev --persist-to`, so that both see the same data.
      resourcePersistencePath: dataDirectory && join(resolve(dataDirectory), 'v3'),
      workers,
    });
  // The port opens only once the packs are in place, so that whoever waits for it finds a working server.
  const needsPacks = missingPacks(dataDirectory).length > 0;
  const miniflare = new Miniflare(configure(needsPacks ? [packLoader(options)] : workers));
  try {
    if (needsPacks) {
      await loadPacks(miniflare, dataDirectory);
      await miniflare.setOptions(configure(workers));
    }
    const urls = await Promise.all(names.map(async (name) => (await miniflare.unsafeGetDirectURL(name)).origin));
    return { url: urls[0], urls, miniflare, stop: () => miniflare.dispose() };
  } catch (error) {
    // `dispose` cleans up, then repeats the failure to start.
    await miniflare.dispose().catch(() => undefined);
    if (error instanceof MiniflareCoreError && error.code === 'ERR_ADDRESS_IN_USE') {
      throw new Error(`port ${port} is in use; stop what holds it, or choose another with PORT`, { cause: error });
    }
    throw error;
  }
}
