import { mkdirSync } from 'node:fs';
import { cloudflareTest } from '@cloudflare/vitest-plugin';
import { defineConfig } from 'vitest/config';
import { PACK_FOLDER, packFiles } from './cli/pack-files.ts';
import { ASSETS_FOLDER } from './cli/playground-bundle.ts';

// Otherwise Miniflare fetches a sample of `request.cf` from the network.
process.env.CLOUDFLARE_CF_FETCH_ENABLED = 'false';

// wrangler refuses a configuration whose assets folder is missing, as it is until the first build.
mkdirSync(ASSETS_FOLDER, { recursive: true });

const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'engine', include: ['test/{engine,playground}/**/*.test.ts'], isolate: false, ...timeouts } },
      {
        plugins: [
          cloudflareTest({
            main: './worker/index.ts',
            wrangler: { configPath: './wrangler.toml' },
            // The empty key overrides one in a developer's .dev.vars.
            miniflare: {
              // Tests inside workerd have no disk, so they fetch the packs that they put into R2.
              serviceBindings: { PACK_FOLDER: { disk: { path: PACK_FOLDER } } },
              bindings: { PACK_FILES: packFiles(), REQUEST_LOG: 'off', LOCAL_MODE: 'true', ADMIN_KEY: '' },
            },
          }),
        ],
        test: {
          name: 'worker',
          include: ['test/worker/**/*.test.ts'],
          // Its modules import each other without extensions, which workerd cannot resolve.
          deps: { optimizer: { ssr: { enabled: true, include: ['jsonc-parser'] } } },
          ...timeouts,
        },
      },
      { test: { name: 'service', include: ['test/service/**/*.test.ts'], ...timeouts } },
    ],
  },
});
