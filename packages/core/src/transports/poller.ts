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
  { retryMinMs, retryMaxMs }: Pick<NetworkSettings, 'retryMinMs' | 'retryMaxMs'>,
  intervalMs: () => number,
  fetch: () => Promise<unknown>,
): Poller {
  const backoff = new Backoff(Math.min(retryMinMs, intervalMs() || retryMinMs), retryMaxMs);
  let timer: NodeJS.Timeout | undefined;
  let paused = false;
  const schedule = (waitMs: number): void => {
    if (owner.signal.aborted) return;
    timer = setTimeout(() => {
      paused = false;
      void refresh();
    }, waitMs).unref();
  };
  const refresh = singleFlight(async () => {
    if (paused || owner.signal.aborted) return;
    clearTimeout(timer);
    try {
      if ((await fetch()) === false) return schedule(backoff.next());
      backoff.reset();
      if (intervalMs() > 0) schedule(intervalMs());
    } catch (error) {
      paused = retryAfterOf(error) > 0;
      schedule(retryAfterOf(error) + backoff.next());
      owner.fail(error);
    }
  });
  owner.signal.addEventListener('abort', () => clearTimeout(timer));
  void refresh();
  return { refresh };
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
