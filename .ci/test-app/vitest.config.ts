import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{tests,packages}/**/*.test.ts'],
    exclude: ['packages/tooling/**'],
    maxWorkers: availableParallelism(),
    // Tests wait on conditions, so these limits only bound a failure, even on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
