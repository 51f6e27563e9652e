import { messageOf } from './errors.ts';
import type { Log } from './log.ts';

/** A set of listeners, none of which can disturb the others or the caller. */
export class Listeners<Event> {
  readonly #entries = new Set<{ readonly listener: (event: Event) => unknown }>();
  readonly #log: Log;

  constructor(log: Log) {
    this.#log = log;
  }

  get size(): number {
    return this.#entries.size;
  }

  /** Returns the function that removes it. */
  add(listener: (event: Event) => unknown): () => void {
    const entry = { listener };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  /** Calls every listener before it returns, and resolves when the asynchronous ones are done. */
  async emit(event: Event): Promise<void> {
    const calls = [...this.#entries].map(async (entry) => {
      try {
        if (this.#entries.has(entry)) await entry.listener(event);
      } catch (error) {
        this.#log.error(`a listener failed: ${messageOf(error)}`);
      }
    });
    await Promise.all(calls);
  }
}
