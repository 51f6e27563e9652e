import { type ClientSlot, createLog } from '@headgate/core/internal';
import type { Context } from 'hono';

/**
 * workerd has no timers between requests, so each request starts the polls that are due. It does not wait for them,
 * or for a client that it has begun to make, but the runtime is told to let them finish.
 */
export function driveClient(c: Context, { engine, settled }: ClientSlot): void {
  const work = engine ? engine.runDue() : [settled];
  if (work.length === 0) return;
  try {
    c.executionCtx.waitUntil(Promise.all(work));
  } catch {
    (engine?.log ?? createLog()).once(
      'warn',
      "polls for flags may be cut short: pass workerd's `ctx` on, as in app.fetch(request, env, ctx)",
    );
  }
}
