import { type Feed, HeadgateError } from '@headgate/core';
import { getOwn, sameJson } from '@headgate/core/internal';
import { type Entry, isDisabled } from './dialect.ts';

export interface SyncCalls {
  listFlags(): Promise<unknown>;
  evaluateAnonymously(): Promise<unknown>;
}

function byKey(list: unknown, what: string): Map<string, unknown> {
  const keyed = (Array.isArray(list) ? list : []).flatMap((item: unknown) => {
    const key = getOwn(item, 'key');
    return typeof key === 'string' ? [[key, item] as const] : [];
  });
  if (Array.isArray(list) && (keyed.length > 0 || list.length === 0)) return new Map(keyed);
  throw new HeadgateError('not_understood', `the response is not a list of ${what}`);
}

/** Joins Flagify's flags to its anonymous answers, so that no untargeted value shows between the two calls. */
export class Sync {
  readonly #feed: Feed;
  readonly #calls: SyncCalls;
  readonly #changed = new Set<string>();
  #entries: ReadonlyMap<string, Entry> | undefined;

  constructor(feed: Feed, calls: SyncCalls) {
    this.#feed = feed;
    this.#calls = calls;
  }

  /** The next run gives this flag a new definition, even if it looks the same. */
  noteChange(key: string): void {
    if (this.#entries?.has(key)) this.#changed.add(key);
  }

  /** Runs must not overlap. */
  async run(): Promise<boolean> {
    const flags = byKey(await this.#calls.listFlags(), 'flags');
    const entries = [...flags].map(([key, flag]): Entry => {
      const known = this.#entries?.get(key);
      const revision = (known?.revision ?? 0) + Number(this.#changed.has(key));
      return known?.revision === revision && sameJson(known.flag, flag) ? known : { key, flag, revision };
    });
    this.#changed.clear();
    this.#deliverKills(entries);
    let answers: Map<string, unknown>;
    try {
      answers = byKey(await this.#calls.evaluateAnonymously(), 'evaluations');
    } catch (error) {
      // Changed flags apply without an anonymous answer. A first sync has to succeed whole.
      if (this.#entries && !sameJson(entries, [...this.#entries.values()])) this.#deliver(entries);
      throw error;
    }
    return this.#deliver(
      entries.map((entry) =>
        isDisabled(entry.flag) ? entry : { ...entry, anonymous: answers.get(entry.key) },
      ),
    );
  }

  /** A kill does not wait for the anonymous answers. */
  #deliverKills(entries: readonly Entry[]): void {
    const known = this.#entries;
    const kills = entries.filter(({ key, flag }) => isDisabled(flag) && !isDisabled(known?.get(key)?.flag));
    if (known && kills.length > 0) this.#deliver([...known.values(), ...kills]);
  }

  /** Of two entries with one key, the later counts. */
  #deliver(entries: readonly Entry[]): boolean {
    this.#entries = new Map(entries.map((entry) => [entry.key, entry]));
    return this.#feed.update([...this.#entries.values()]);
  }
}
