import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Node parses these at every start, and no test reaches beyond loopback.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  test: {
    include: ['{packages,examples}/**/*.test.ts'],
    // The default leaves a core idle, and many tests wait on sockets and child processes.
    maxWorkers: availableParallelism() + 2,
    // Tests wait on conditions, so these limits only bound a failure, even on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
