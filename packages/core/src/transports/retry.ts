import { setTimeout as sleep } from 'node:timers/promises';
import { Backoff } from './backoff.ts';
import { retryAfterOf } from './http-error.ts';

export interface RetryOptions {
  /** Ends the retries. */
  readonly signal: AbortSignal;
  readonly retryMinMs: number;
  readonly retryMaxMs: number;
  /** Default: no limit. */
  readonly maxAttempts?: number;
  /** Told of each failure that is to be tried again. */
  onRetry(error: unknown): void;
}

/**
 * Runs `task` until it succeeds or `signal` fires, with a back-off that obeys `Retry-After`. Rejects only with the
 * failure of the last of `maxAttempts`. Its waits do not keep the process alive.
 */
export async function retry(
  task: () => Promise<unknown>,
  { signal, retryMinMs, retryMaxMs, maxAttempts = Number.POSITIVE_INFINITY, onRetry }: RetryOptions,
): Promise<void> {
  const backoff = new Backoff(retryMinMs, retryMaxMs);
  for (let attempt = 1; !signal.aborted; attempt++) {
    try {
      await task();
      return;
    } catch (error) {
      if (signal.aborted) return;
      if (attempt >= maxAttempts) throw error;
      onRetry(error);
      await sleep(retryAfterOf(error) + backoff.next(), undefined, { ref: false, signal }).catch(() => {});
    }
  }
}
