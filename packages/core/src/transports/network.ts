import type { Feed } from '../snapshot/source.ts';
import { followEvents, type StreamOptions } from './event-stream.ts';
import { HttpClient, type HttpRequest, type Reply } from './http-client.ts';
import { type NetworkOptions, readNetworkOptions } from './options.ts';
import { conditionalFetch, type Poller, poll } from './poller.ts';

/** The transports of one running source. They all stop when its client closes. */
export interface Network {
  /** One request. Rejects on a time-out, an oversized body or an unexpected status. */
  request(request: HttpRequest, signal?: AbortSignal): Promise<Reply>;
  /**
   * Calls `fetch` now and then every `intervalMs` (0: only until it succeeds), never overlapping. What it
   * throws goes to `feed.fail`; that, or returning false, brings a retry after a back-off.
   */
  poll(intervalMs: number | (() => number), fetch: () => Promise<unknown>): Poller;
  /** Polls one URL with ETags. `deliver` says whether it accepted the body; by default it feeds the JSON. */
  pollUrl(
    intervalMs: number,
    request: HttpRequest,
    deliver?: (reply: Reply) => boolean | Promise<boolean>,
  ): Poller;
  /** Keeps one event stream open. */
  stream(options: StreamOptions): void;
}

/**
 * Checks the options now, and gives the function that finds a feed's transports: the same ones for the
 * source's `start` and for its dialect.
 * `secrets` never appear in an error, and never follow a redirect to another origin.
 *
 * @example
 * const connect = network(options, [apiKey]);
 * return { name, dialect, start: (feed) => connect(feed).pollUrl(30_000, { url, headers }) };
 */
export function network(options: NetworkOptions, secrets: readonly string[] = []): (feed: Feed) => Network {
  const settings = readNetworkOptions(options);
  const opened = new WeakMap<Feed, Network>();
  return (feed) => {
    const known = opened.get(feed);
    if (known) return known;
    const http = new HttpClient(settings, secrets, feed.signal);
    const self: Network = {
      request: (request, signal) => http.request(request, signal),
      poll: (intervalMs, fetch) =>
        poll(feed, settings, typeof intervalMs === 'number' ? () => intervalMs : intervalMs, fetch),
      pollUrl: (intervalMs, request, deliver = (reply) => feed.update(reply.json())) =>
        self.poll(intervalMs, conditionalFetch(feed, http, request, deliver)),
      stream: (streamOptions) => void followEvents(http, feed.signal, streamOptions),
    };
    opened.set(feed, self);
    return self;
  };
}
