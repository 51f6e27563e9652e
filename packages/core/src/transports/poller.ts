import { later } from '../base/lifetime.ts';
import { canWait, isWorkerd } from '../base/runtime.ts';
import { singleFlight } from '../base/single-flight.ts';
import type { Feed } from '../snapshot/source.ts';
import { Backoff } from './backoff.ts';
import type { HttpClient, HttpRequest, Reply } from './http-client.ts';
import { retryAfterOf } from './http-error.ts';
import type { NetworkSettings } from './options.ts';

export interface Poller {
  /** Polls now, unless the server has asked for a pause. Never rejects. */
  refresh(): Promise<void>;
}

/**
 * Calls `fetch` at once, and then `intervalMs` after each call ends, so polls never overlap. A call that
 * throws, or returns false, is tried again after a back-off, even where an interval of 0 turns polling off.
 */
export function poll(
  owner: Pick<Feed, 'signal' | 'fail'>,
  {
    retryMinMs,
    retryMaxMs,
    timeoutMs = 10_000,
  }: Pick<NetworkSettings, 'retryMinMs' | 'retryMaxMs'> & { timeoutMs?: number },
  intervalMs: () => number,
  fetch: () => Promise<unknown>,
): Poller {
  const { signal } = owner;
  const backoff = new Backoff(Math.min(retryMinMs, intervalMs() || retryMinMs), retryMaxMs);
  let cancel: (() => void) | undefined;
  let paused = false;
  let flight = singleFlight(attempt);

  function schedule(waitMs: number): void {
    cancel?.();
    if (signal.aborted) return;
    cancel = later(signal, waitMs, () => {
      paused = false;
      // workerd drops a poll without a word if its request ends first, so none is waited for.
      if (isWorkerd) flight = singleFlight(attempt);
      return flight();
    });
  }

  async function attempt(): Promise<void> {
    if (paused || signal.aborted) return;
    cancel?.();
    // The next poll, should this one be dropped.
    if (isWorkerd) schedule(timeoutMs + retryMinMs);
    try {
      if ((await fetch()) === false) return schedule(backoff.next());
      backoff.reset();
      if (intervalMs() > 0) schedule(intervalMs());
      else cancel?.();
    } catch (error) {
      paused = retryAfterOf(error) > 0;
      schedule(retryAfterOf(error) + backoff.next());
      owner.fail(error);
    }
  }

  signal.addEventListener('abort', () => cancel?.());
  if (canWait()) void flight();
  else schedule(0);
  return { refresh: () => flight() };
}

/** A fetch for `poll` that sends the ETag of the last body that `deliver` accepted. */
export function conditionalFetch(
  feed: Feed,
  http: HttpClient,
  request: HttpRequest,
  deliver: (reply: Reply) => boolean | Promise<boolean>,
): () => Promise<boolean> {
  let etag: string | undefined;
  return async () => {
    const headers = { ...request.headers, 'if-none-match': etag };
    const reply = await http.request({ ...request, headers, accept: etag === undefined ? [] : [304] });
    if (reply.status === 304) feed.confirm();
    else if (await deliver(reply)) etag = reply.header('etag');
    else return false;
    return true;
  };
}
