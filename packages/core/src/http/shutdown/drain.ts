import { setTimeout as sleep } from 'node:timers/promises';
import type { CutOff } from './report.ts';
import type { WatchedServer } from './watched-server.ts';

/** Looking this often during a drain costs less than listening to every request before it. */
const SWEEP_INTERVAL_MS = 10;

/** A busy keep-alive connection looks idle between two requests. This lets the next one arrive. */
const IDLE_GRACE_MS = 100;

interface DrainOptions {
  timeoutMs: number;
  /** Cuts the time short. */
  hurry: AbortSignal;
  /** Called on each sweep that finds nothing open but upgraded connections. */
  onRequestsEnded(): void;
}

/** Waits for the connections of closed listeners to end, and cuts those that outlast the time. */
export async function drain(
  servers: readonly WatchedServer[],
  { timeoutMs, hurry, onRequestsEnded }: DrainOptions,
): Promise<CutOff> {
  const startedAt = performance.now();
  let elapsedMs = 0;
  do {
    // Sleeping first gives the app a turn to say goodbye on its streams.
    await sleep(SWEEP_INTERVAL_MS);
    if (servers.every((server) => server.closed)) return { requests: [], connections: 0 };
    elapsedMs = performance.now() - startedAt;
    for (const server of servers) {
      server.windDown();
      if (elapsedMs >= IDLE_GRACE_MS) server.closeIdle();
    }
    if (!servers.some((server) => server.serving)) onRequestsEnded();
  } while (elapsedMs < timeoutMs && !hurry.aborted);

  // What the last sweep ended needs a turn to close, and on Bun so does an idle connection.
  for (const server of servers) server.closeIdle();
  await sleep(SWEEP_INTERVAL_MS);
  const cuts = servers.map((server) => server.cut());
  return {
    requests: cuts.flatMap((cut) => cut.requests),
    connections: cuts.reduce((sum, cut) => sum + cut.connections, 0),
  };
}
