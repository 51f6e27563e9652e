import { setTimeout as sleep } from 'node:timers/promises';
import { HeadgateError } from '../base/errors.ts';
import { lateImport } from '../base/late.ts';
import { isWorkerd } from '../base/runtime.ts';
import { Backoff } from './backoff.ts';
import type { HttpClient, HttpRequest, OpenReply } from './http-client.ts';
import { retryAfterOf } from './http-error.ts';

export interface StreamEvent {
  readonly event?: string | undefined;
  readonly data: string;
}

export interface StreamOptions {
  readonly request: HttpRequest;
  /** Each time the stream opens: the moment to catch up on what was missed. */
  onOpen?(): void;
  /** Throwing drops the connection, and another is opened. */
  onEvent(event: StreamEvent): void;
  /** Each time the stream fails or ends. */
  onDown(error: unknown): void;
}

/** A stream resets the back-off only once it has lasted this many times `retryMinMs`. */
const STABLE_FACTOR = 10;

const loadParser = lateImport(() => import('eventsource-parser'));

async function readEvents(
  { body }: OpenReply,
  maxBytes: number,
  onChunk: () => void,
  onEvent: StreamOptions['onEvent'],
): Promise<void> {
  const { createParser } = await loadParser();
  let pending = 0;
  const parser = createParser({
    onEvent(event) {
      pending = 0;
      onEvent(event);
    },
    // Heartbeats alone must not add up to the limit.
    onComment(comment) {
      pending = Math.max(0, pending - Buffer.byteLength(comment) - ': \r\n\r\n'.length);
    },
  });
  const decoder = new TextDecoder();
  for await (const chunk of body) {
    onChunk();
    pending += chunk.length;
    if (pending > maxBytes) throw new HeadgateError('too_large', `an event is larger than ${maxBytes} bytes`);
    parser.feed(decoder.decode(chunk, { stream: true }));
  }
}

/** Keeps one server-sent event stream open until `closed` fires. Never rejects. */
export async function followEvents(
  http: HttpClient,
  closed: AbortSignal,
  { request, onOpen, onEvent, onDown }: StreamOptions,
): Promise<void> {
  // It would end in silence with the request that opened it.
  if (isWorkerd) return onDown(new HeadgateError('unsupported', 'workerd cannot keep an event stream open'));
  const { retryMinMs, retryMaxMs, idleTimeoutMs, maxBytes } = http.settings;
  const backoff = new Backoff(retryMinMs, retryMaxMs);
  const headers = { accept: 'text/event-stream', 'accept-encoding': undefined, ...request.headers };
  while (!closed.aborted) {
    let openedAt = Number.POSITIVE_INFINITY;
    const error = await http
      .exchange({ ...request, headers }, undefined, async (reply, allow) => {
        if (!/^text\/event-stream\b/i.test(reply.header('content-type') ?? '')) {
          throw new HeadgateError('not_a_stream', 'the response is not an event stream');
        }
        openedAt = performance.now();
        allow(idleTimeoutMs);
        onOpen?.();
        await readEvents(reply, maxBytes, () => allow(idleTimeoutMs), onEvent);
        return new HeadgateError('stream_ended', 'the server ended the stream');
      })
      .catch((cause: unknown) => cause);
    if (closed.aborted) return;
    if (performance.now() - openedAt >= retryMinMs * STABLE_FACTOR) backoff.reset();
    onDown(error);
    await sleep(retryAfterOf(error) + backoff.next(), undefined, { ref: false, signal: closed }).catch(
      () => {},
    );
  }
}
