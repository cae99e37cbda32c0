import { hash } from 'node:crypto';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { V4WorkerOptionsShape } from 'miniflare';
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from 'wrangler';
import { bundleWorker, type WorkerModule } from './bundle.ts';

/** Plain JSON. */
export interface WorkerBuild {
  /** A hash of the modules. */
  readonly id: string;
  readonly options: V4WorkerOptionsShape;
  /** The entry comes first. */
  readonly modules: readonly WorkerModule[];
}

/** The Worker's modules as they are deployed, and its bindings from wrangler.toml. */
export async function buildWithWrangler(root: string, plugins: Plugin[] = []): Promise<WorkerBuild> {
  const config = unstable_readConfig({ config: join(root, 'wrangler.toml') });
  // cli/local-assets.ts takes the place of the assets.
  const { modulesRules, ...options } = unstable_getMiniflareWorkerOptions({
    ...config,
    assets: undefined,
  }).workerOptions;
  const modules = await bundleWorker(plugins);
  return {
    id: hash('sha256', JSON.stringify(modules)),
    // wrangler adds the secrets of .dev.vars to the bindings, and a build must not hold those.
    options: { ...options, name: config.name, bindings: config.vars },
    modules,
  };
}
