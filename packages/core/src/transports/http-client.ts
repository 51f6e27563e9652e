import { HeadgateError, messageOf } from '../base/errors.ts';
import { getOwn } from '../base/json.ts';
import { hasMethod } from '../base/options.ts';
import { inBackground, isWorkerd } from '../base/runtime.ts';
import type { Carrier, Hop } from './carriers/carrier.ts';
import { appDispatcher, dispatcherCarrier } from './carriers/dispatcher.ts';
import { fetchCarrier } from './carriers/fetch.ts';
import { socketCarrier } from './carriers/sockets.ts';
import { HttpError } from './http-error.ts';
import type { NetworkSettings } from './options.ts';

/** What a source asks of its service. */
export interface HttpRequest {
  readonly url: URL;
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** Sent as JSON, by POST. */
  readonly body?: unknown;
  /** Statuses besides 200 that are an answer and not a failure. */
  readonly accept?: readonly number[];
}

interface Head {
  readonly status: number;
  header(name: string): string | undefined;
}

/** A whole response, decompressed. */
export interface Reply extends Head {
  readonly bytes: Buffer;
  /** Throws, without quoting the body, if it is not JSON. */
  json(): unknown;
}

export interface OpenReply extends Head {
  readonly body: AsyncIterable<Uint8Array>;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

function firstHop({ url, headers = {}, body }: HttpRequest): Hop {
  const login =
    url.username || url.password ? decodeURIComponent(`${url.username}:${url.password}`) : undefined;
  const all = {
    'user-agent': 'headgate',
    'accept-encoding': 'gzip, br',
    authorization: login && `Basic ${Buffer.from(login).toString('base64')}`,
    'content-type': body === undefined ? undefined : 'application/json',
    ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])),
  };
  return {
    origin: url.origin,
    path: url.pathname + url.search,
    method: body === undefined ? 'GET' : 'POST',
    headers: Object.fromEntries(
      Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined),
    ),
    body:
      body === undefined
        ? undefined
        : JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
  };
}

function causeOf(error: unknown): string {
  const message = messageOf(error);
  if (message === 'aborted') return 'the connection closed in the middle of the response';
  // A refused connection to a name with two addresses is an AggregateError with no message.
  return message || String(getOwn(error, 'code') ?? 'the request failed');
}

/** Requests for one running source, with its time-out, size limit and secrets. */
export class HttpClient {
  readonly settings: NetworkSettings;
  readonly #secrets: readonly string[];
  readonly #closed: AbortSignal;
  readonly #running = new Set<AbortController>();
  #sockets: Carrier | undefined;

  constructor(settings: NetworkSettings, secrets: readonly string[], closed: AbortSignal) {
    this.settings = settings;
    this.#secrets = secrets.filter(Boolean).flatMap((secret) => [secret, encodeURIComponent(secret)]);
    this.#closed = closed;
    closed.addEventListener('abort', () => {
      for (const controller of this.#running) controller.abort();
    });
  }

  /** A whole response. Rejects with an error that holds no secret. */
  request(request: HttpRequest, signal?: AbortSignal): Promise<Reply> {
    const { maxBytes } = this.settings;
    return this.exchange(request, signal, async ({ status, header, body }) => {
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of body) {
        size += chunk.length;
        if (size > maxBytes)
          throw new HeadgateError('too_large', `the response is larger than ${maxBytes} bytes`);
        chunks.push(chunk);
      }
      const bytes = Buffer.concat(chunks);
      const json = (): unknown => {
        try {
          return JSON.parse(new TextDecoder().decode(bytes));
        } catch {
          throw new HeadgateError('syntax', `the response is not JSON (${bytes.length} bytes)`);
        }
      };
      return { status, header, bytes, json };
    });
  }

  /** Opens a response for `read`, which may move the deadline with `allow`. */
  async exchange<Result>(
    request: HttpRequest,
    signal: AbortSignal | undefined,
    read: (reply: OpenReply, allow: (timeMs: number) => void) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    let timer: NodeJS.Timeout | undefined;
    const allow = (timeMs: number): void => {
      clearTimeout(timer);
      timer = inBackground(
        setTimeout(
          () => controller.abort(new HeadgateError('timeout', `timed out after ${timeMs} ms`)),
          timeMs,
        ),
      );
    };
    if (this.#closed.aborted || signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    this.#running.add(controller);
    try {
      allow(this.settings.timeoutMs);
      // A dispatcher may not notice the signal while it is still connecting.
      const aborted = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
      return await Promise.race([
        this.#open(request, controller.signal).then((reply) => read(reply, allow)),
        aborted,
      ]);
    } catch (error) {
      throw this.#withoutSecrets(controller.signal.aborted ? controller.signal.reason : error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      this.#running.delete(controller);
      abort();
    }
  }

  /** Chosen for each request, since a test may set its mock after the source has started. */
  #carrier(): Carrier {
    const dispatcher = this.settings.dispatcher ?? appDispatcher();
    // A dispatcher that has only `dispatch` is one that `fetch` alone can use.
    if (dispatcher) return hasMethod('request')(dispatcher) ? dispatcherCarrier(dispatcher) : fetchCarrier;
    if (isWorkerd) return fetchCarrier;
    this.#sockets ??= socketCarrier(this.#closed);
    return this.#sockets;
  }

  async #open(request: HttpRequest, signal: AbortSignal): Promise<OpenReply> {
    const send = this.#carrier();
    let hop = firstHop(request);
    for (let redirects = 0; ; redirects++) {
      const { status, header, read, discard } = await send(hop, signal);
      if (status === 200 || request.accept?.includes(status)) return { status, header, body: read() };
      discard();
      const location = REDIRECTS.includes(status) ? header('location') : undefined;
      if (location === undefined) throw new HttpError(status, header('retry-after'));
      if (redirects === MAX_REDIRECTS)
        throw new HeadgateError('redirect', `was redirected more than ${MAX_REDIRECTS} times`);
      hop = this.#redirect(hop, new URL(location, `${hop.origin}${hop.path}`));
    }
  }

  /** Another origin gets none of the source's own headers, and nothing that holds a secret. */
  #redirect(hop: Hop, to: URL): Hop {
    const next = { ...hop, origin: to.origin, path: to.pathname + to.search };
    if (to.origin === hop.origin) return next;
    const downgrade = hop.origin.startsWith('https:') && to.protocol !== 'https:';
    if (downgrade || hop.body || this.#secrets.some((secret) => to.href.includes(secret))) {
      throw new HeadgateError(
        'redirect',
        'was redirected to another origin, which cannot be followed safely',
      );
    }
    const harmless = /^(user-agent|accept|accept-encoding|if-none-match)$/;
    return {
      ...next,
      headers: Object.fromEntries(Object.entries(hop.headers).filter(([name]) => harmless.test(name))),
    };
  }

  #withoutSecrets(error: unknown): HeadgateError {
    if (error instanceof HeadgateError) return error;
    return new HeadgateError(
      'network',
      this.#secrets.reduce((text, secret) => text.replaceAll(secret, '***'), causeOf(error)),
    );
  }
}
