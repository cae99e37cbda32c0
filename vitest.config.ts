import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/engine/**/*.test.ts'], isolate: false, testTimeout: 60_000 } });
