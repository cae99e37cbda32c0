import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Apart from the project's other tests, since these build the package and install it from the registry's packages.
export default defineConfig({
  test: {
    root: join(import.meta.dirname, '..', '..'),
    include: ['test/package/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
