import type { Feed } from '@headgate/core';
import {
  checkDocument,
  type EventSink,
  inSlices,
  isRecord,
  type Steps,
  saysOff,
} from '@headgate/core/internal';
import { type Delivery, follow } from '../store/follow.ts';
import { applyChanges, type LoggedChange, measureDocument, valueAt } from '../store/log-entry.ts';
import type { Store } from '../store/types.ts';

export type Served = { readonly data: object; readonly revision: string } | { readonly error: unknown };

/** Throws if the document is unreadable as a whole. Its readers check the definitions themselves. */
function* serve(delivery: Delivery): Steps<Served> {
  if ('error' in delivery) return delivery;
  const { data, origin } = delivery;
  checkDocument(isRecord(data) && isRecord(data.flags) ? { ...data, flags: {}, segments: {} } : data);
  // JSON cannot show a duplicate key or a mistyped number. An unknown field keeps such a flag invalid for its readers.
  const marks = (origin?.problems ?? []).flatMap(({ path: [section, key], message }): LoggedChange[] => {
    if ((section !== 'flags' && section !== 'segments') || typeof key !== 'string') return [];
    const written = valueAt(data, [section, key]);
    const fields = isRecord(written) ? written : { enabled: !saysOff(written) };
    return [{ path: [section, key], after: { ...fields, unreadable: message } }];
  });
  const marked = applyChanges(data as object, marks);
  return { data: marked, revision: (yield* measureDocument(marked)).revision };
}

/** The store's document as a server would follow it: never half a save, and with a cue for each change. */
export class LiveDocument {
  readonly #sinks = new Set<EventSink>();
  readonly #following: ReturnType<typeof follow>;
  readonly #signal: AbortSignal;
  #served: Promise<Served>;

  constructor(store: Store, owner: Pick<Feed, 'signal' | 'log'>) {
    let settle: (served: Served) => void;
    this.#served = new Promise((resolve) => {
      settle = resolve;
    });
    let serving: Promise<unknown> = Promise.resolve();
    this.#signal = owner.signal;
    this.#following = follow(store.source, owner, (delivery) => {
      // One after another, so that an older document never replaces a newer one.
      const next = serving.then(async () => {
        const served = await inSlices(serve(delivery)).catch((error: unknown) => ({ error }));
        settle(served);
        for (const sink of this.#sinks)
          sink.send('error' in served ? { stale: true } : { revision: served.revision });
        return served;
      });
      serving = next;
      this.#served = next;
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
}
