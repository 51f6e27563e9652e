import { HeadgateError } from '@headgate/core';
import { hasMethod, invalidOption, sameJson } from '@headgate/core/internal';
import type { Backend, Commit, Held } from './backend.ts';
import { type LogEntry, valueAt } from './log-entry.ts';
import type { Loaded, Storage, StoredEntries } from './types.ts';

interface HeldInStorage extends Held {
  readonly loaded: Loaded;
  /** As it was then, should the storage change its object in place. */
  readonly token: string;
}

const KILL_TIMEOUT_MS = 1900;
/** How far into the log a write is looked for, since others may have followed it. */
const RECENT_ENTRIES = 1000;

/** Holds a `Storage` to its contract, so that a mistake in one is an error and never a skipped write. */
export class StorageBackend implements Backend<HeldInStorage> {
  readonly failsCleanly = false;
  readonly #storage: Storage;
  #latest: HeldInStorage | undefined;
  /** The writers of this process: the first has the turn. Those of other processes are kept apart by `commit`. */
  readonly #waiting: { readonly isUrgent: boolean; start(): void }[] = [];

  constructor(storage: Storage) {
    if (!['load', 'commit', 'entries'].every((method) => hasMethod(method)(storage)))
      throw invalidOption('storage', 'an object with load(), commit() and entries()');
    this.#storage = storage;
  }

  get name(): string {
    return this.#storage.name;
  }

  get killTimeoutMs(): number {
    return this.#storage.killTimeoutMs ?? KILL_TIMEOUT_MS;
  }

  get source(): Storage['source'] {
    return this.#storage.source;
  }

  entries(): StoredEntries {
    return this.#storage.entries();
  }

  async close(): Promise<void> {
    await this.#storage.close?.();
  }

  async load(isUrgent: boolean): Promise<HeldInStorage | undefined> {
    const loaded = await this.#storage.load({ isUrgent });
    if (loaded == null) return undefined;
    if (loaded.token == null) throw this.#breach('load() must give a "token" that changes with every write');
    const known = this.#latest;
    const isSame = known?.token === loaded.token && known.data === loaded.data;
    this.#latest = isSame ? known : { data: loaded.data, origin: loaded.origin, loaded, token: loaded.token };
    return this.#latest;
  }

  async inTurn<Result>(
    isUrgent: boolean,
    _failures: number,
    attempt: (commit: Commit<HeldInStorage>) => Promise<Result>,
  ): Promise<Result> {
    const waiting = this.#waiting;
    await new Promise<void>((start) => {
      const ordinary = waiting.findIndex((each, at) => at > 0 && !each.isUrgent);
      waiting.splice(isUrgent && ordinary > 0 ? ordinary : waiting.length, 0, { isUrgent, start });
      if (waiting.length === 1) start();
    });
    try {
      return await attempt((base, entry, warn) => this.#commit(base, entry, warn));
    } finally {
      waiting.shift();
      waiting[0]?.start();
    }
  }

  #breach(rule: string): HeadgateError {
    return new HeadgateError('invalid_storage', `The storage "${this.name}" breaks its contract: ${rule}`);
  }

  async #commit(
    base: HeldInStorage | undefined,
    entry: LogEntry,
    warn: (message: string) => void,
  ): Promise<boolean> {
    const isDone = await this.#storage.commit(base?.loaded, entry, warn);
    this.#latest = undefined;
    if (isDone === undefined)
      throw this.#breach('commit() must give true or false. The write may have been made');
    if (!isDone) return false;
    // A storage that cannot be reached just now has still made the write.
    const now = await (async () => ({ loaded: await this.#storage.load({ isUrgent: true }) }))().catch(
      () => undefined,
    );
    if (now === undefined) return true;
    if (!now.loaded || now.loaded.token === base?.token)
      throw this.#breach('after commit() gave true, load() must give the new flags and another "token"');
    const { data } = now.loaded;
    const [first] = entry.changes;
    const isUnchanged = first !== undefined && sameJson(valueAt(data, first.path), first.before);
    if (isUnchanged && !(await this.#isOvertaken(entry)))
      throw this.#breach('after commit() gave true, load() must give flags with its changes');
    return true;
  }

  /** Whether a later write, from another process, explains flags that are as they were before this one. */
  async #isOvertaken({ id }: LogEntry): Promise<boolean> {
    let newer = 0;
    for await (const each of this.entries()) {
      if (each.id === id) return newer > 0;
      if (++newer > RECENT_ENTRIES) break;
    }
    return false;
  }
}
