import { inBackground } from '../../base/runtime.ts';
import { uncachedAnswer } from '../answer.ts';
import type { EndpointAnswer } from './endpoint.ts';

/** @internal */
export interface EventSink {
  send(data: unknown): void;
  end(): void;
}

/** Well inside the idle limits of proxies, and of `httpSource`. */
const HEARTBEAT_MS = 15_000;
/** A reader that falls this far behind is dropped, and will reconnect. */
const MAX_QUEUED_EVENTS = 100;

/**
 * A server-sent event stream. `subscribe` is called when the stream is first read, and returns what undoes it.
 * @internal
 */
export function eventStream(subscribe: (sink: EventSink) => () => void): EndpointAnswer {
  let stop: (() => void) | undefined;
  let isOpen = true;
  const cancel = (): void => {
    isOpen = false;
    stop?.();
  };
  function pull(controller: ReadableStreamDefaultController<Uint8Array>): void {
    if (stop) return;
    const end = (): void => {
      if (isOpen) controller.close();
      cancel();
    };
    const write = (text: string): void => {
      if ((controller.desiredSize ?? 0) < -MAX_QUEUED_EVENTS) end();
      if (isOpen) controller.enqueue(new TextEncoder().encode(text));
    };
    const heartbeat = inBackground(setInterval(write, HEARTBEAT_MS, ': alive\n\n'));
    stop = () => clearInterval(heartbeat);
    write('retry: 1000\n\n');
    const unsubscribe = subscribe({ send: (data) => write(`data: ${JSON.stringify(data)}\n\n`), end });
    stop = () => {
      clearInterval(heartbeat);
      unsubscribe();
    };
    if (!isOpen) stop();
  }
  const { headers } = uncachedAnswer(200, 'text/event-stream', '');
  return {
    status: 200,
    // `no-transform` keeps compression middleware from holding events back.
    headers: { ...headers, 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' },
    body: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }),
  };
}
