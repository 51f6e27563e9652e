import type { LogEntry } from '../store/log-entry.ts';
import { streamLog } from '../store/read-log.ts';
import type { Store } from '../store/types.ts';

const MAX_ENTRIES = 1000;
const BATCH_LENGTH = 4 * 1024 * 1024;

/** Entries that are next to each other in the log, as `store.log` takes them. */
interface Batch {
  readonly before: string;
  limit: number;
}

/** Follows a store's log from now on. The log is read newest first, so a large backlog is read again in batches. */
export class Backlog {
  readonly #store: Store;
  #done: { readonly id: string | undefined; readonly at: string } = {
    id: undefined,
    at: new Date().toISOString(),
  };

  constructor(store: Store) {
    this.#store = store;
  }

  /** The entries that have not been taken yet, oldest first. One counts as taken when the next is asked for. */
  async *take(): AsyncIterable<LogEntry> {
    const { newest, older, isDue } = await this.#survey();
    const head = newest[0]?.id;
    const done = this.#done;
    for (const batch of [...older.reverse(), undefined]) {
      const entries = batch ? await this.#store.log(batch) : newest;
      for (const entry of entries.filter(isDue).reverse()) {
        yield entry;
        this.#done = { id: entry.id, at: entry.at };
      }
    }
    // Nothing was due, so the next survey need not look behind these entries.
    if (this.#done === done && head !== undefined) this.#done = { id: head, at: done.at };
  }

  /** Keeps the newest entries after the last that was taken, and notes where the others are. */
  async #survey(): Promise<{ newest: LogEntry[]; older: Batch[]; isDue(entry: LogEntry): boolean }> {
    const { id, at } = this.#done;
    const newest: LogEntry[] = [];
    const older: Batch[] = [];
    let dueBatches = 0;
    let previous: string | undefined;
    let length = 0;
    for await (const entry of streamLog(this.#store, { limit: MAX_ENTRIES })) {
      if (entry.id === id) return { newest, older, isDue: () => true };
      const own = JSON.stringify(entry).length;
      if (previous !== undefined && length + own > BATCH_LENGTH) {
        older.push({ before: previous, limit: 0 });
        length = 0;
      }
      const batch = older.at(-1);
      if (batch) batch.limit++;
      else newest.push(entry);
      if (entry.at >= at) dueBatches = older.length;
      length += own;
      previous = entry.id;
    }
    // Nothing has been taken yet, or the log began again, so times tell.
    return { newest, older: older.slice(0, dueBatches), isDue: (entry) => entry.at >= at };
  }
}
