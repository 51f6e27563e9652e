import type { WatchedResponse } from '@headgate/core/internal';
import type { Context } from 'hono';

/** A response as an observer sees it outside Node. It closes when the handlers have returned, not when its body has been sent. */
export class PendingResponse implements WatchedResponse {
  statusCode = 0;
  readonly #c: Context;
  #listeners: (() => void)[] | undefined = [];

  constructor(c: Context) {
    this.#c = c;
  }

  /** A caller who has left got no answer, so what failed because of that is not counted. */
  get headersSent(): boolean {
    return this.statusCode !== 0 && !this.#c.req.raw.signal.aborted;
  }

  once(_event: 'close', listener: () => void): void {
    if (this.#listeners) this.#listeners.push(listener);
    else queueMicrotask(listener);
  }

  close(statusCode: number): void {
    const listeners = this.#listeners ?? [];
    this.statusCode = statusCode;
    this.#listeners = undefined;
    for (const listener of listeners) listener();
  }
}
