import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Apart from the project's other tests, since these need a browser.
export default defineConfig({
  test: {
    root: join(import.meta.dirname, '..', '..'),
    include: ['test/browser/**/*.test.ts'],
    // Each file starts a server and a browser of its own.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
