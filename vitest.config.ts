import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,examples}/**/*.test.ts'],
    // The default leaves a core idle, and many tests wait on sockets and child processes.
    maxWorkers: availableParallelism() + 1,
    // Tests wait on conditions, so these limits only bound a failure, even on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
