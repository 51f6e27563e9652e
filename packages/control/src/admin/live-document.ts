import type { Feed } from '@headgate/core';
import {
  type CheckedDocument,
  checkDocument,
  type EventSink,
  isRecord,
  saysOff,
} from '@headgate/core/internal';
import { type Delivery, follow } from '../store/follow.ts';
import { applyChanges, type LoggedChange, revisionOf, valueAt } from '../store/log-entry.ts';
import type { Store } from '../store/types.ts';

export type Served = { readonly data: object; readonly revision: string } | { readonly error: unknown };

/** The store's document as a server would follow it: never half a save, and with a cue for each change. */
export class LiveDocument {
  readonly #sinks = new Set<EventSink>();
  readonly #following: ReturnType<typeof follow>;
  readonly #signal: AbortSignal;
  #served: Promise<Served>;
  #checked: CheckedDocument | undefined;

  constructor(store: Store, owner: Pick<Feed, 'signal' | 'log'>) {
    let settle: (served: Served) => void;
    this.#served = new Promise((resolve) => {
      settle = resolve;
    });
    this.#signal = owner.signal;
    this.#following = follow(store.source, owner, (delivery) => {
      const served = this.#serve(delivery);
      settle(served);
      this.#served = Promise.resolve(served);
      for (const sink of this.#sinks)
        sink.send('error' in served ? { stale: true } : { revision: served.revision });
    });
    owner.signal.addEventListener('abort', () => {
      settle({ error: new Error('The control panel is closed') });
      for (const sink of this.#sinks) sink.end();
    });
  }

  get latest(): Promise<Served> {
    return this.#served;
  }

  refresh(): Promise<void> {
    return this.#following.refresh();
  }

  subscribe(sink: EventSink): () => void {
    if (this.#signal.aborted) sink.end();
    this.#sinks.add(sink);
    return () => void this.#sinks.delete(sink);
  }

  #serve(delivery: Delivery): Served {
    if ('error' in delivery) return delivery;
    const { data, origin } = delivery;
    try {
      this.#checked = checkDocument(data, undefined, this.#checked);
    } catch (error) {
      return { error };
    }
    // JSON cannot show a duplicate key or a mistyped number. An unknown field keeps such a flag invalid for its readers.
    const marks = (origin?.problems ?? []).flatMap(({ path: [section, key], message }): LoggedChange[] => {
      if ((section !== 'flags' && section !== 'segments') || typeof key !== 'string') return [];
      const written = valueAt(data, [section, key]);
      const fields = isRecord(written) ? written : { enabled: !saysOff(written) };
      return [{ path: [section, key], after: { ...fields, unreadable: message } }];
    });
    const marked = applyChanges(data as object, marks);
    return { data: marked, revision: revisionOf(marked) };
  }
}
