import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type FlagDocument, HeadgateError, type Problem } from '@headgate/core';
import { checkDocument, invalidOption, sameJson, toJson } from '@headgate/core/internal';
import {
  applyChanges,
  EMPTY_REVISION,
  type LogEntry,
  type LoggedChange,
  revisionOf,
  valueAt,
} from './log-entry.ts';
import type { Loaded, Storage, StoredFlags, WriteOptions, Written } from './types.ts';

/** Works out a write from the flags as they stand. It is called again if another writer gets in first. */
export type Edit = (
  flags: StoredFlags,
  note: (message: string) => void,
) => readonly Omit<LoggedChange, 'before'>[];

type Heading = WriteOptions & Pick<LogEntry, 'action' | 'environment' | 'reverts' | 'evidence'>;

const MAX_TEXT_LENGTH = 2000;
const RETRY_FOR_MS = 60_000;

function checkHeading({ actor, reason = '' }: Heading): void {
  const isText = (value: unknown): boolean => typeof value === 'string' && value.length <= MAX_TEXT_LENGTH;
  if (!isText(actor) || actor.trim() === '')
    throw invalidOption(
      'actor',
      `the name of who makes the change, in at most ${MAX_TEXT_LENGTH} characters`,
    );
  if (!isText(reason)) throw invalidOption('reason', `text of at most ${MAX_TEXT_LENGTH} characters`);
}

/** A write may leave other flags as broken as they were, but may break nothing, and what it writes must be valid. */
function validate({ data, document }: StoredFlags, changes: readonly LoggedChange[]): void {
  const idOf = ({ code, path }: Problem): string => JSON.stringify([code, path]);
  const known = new Set(document.problems.map(idOf));
  const written = new Set(changes.map(({ path }) => JSON.stringify(path)));
  const problems = checkDocument(applyChanges(data, changes), undefined, document).problems.filter(
    (problem) => !known.has(idOf(problem)) || written.has(JSON.stringify(problem.path.slice(0, 2))),
  );
  if (problems.length > 0)
    throw new HeadgateError('invalid_flags', 'Nothing was written, because the flags would be invalid', {
      problems,
    });
}

/** Reads a storage, and writes to it one edit at a time. */
export class Writer {
  readonly #storage: Storage;
  #latest: { readonly token: string | undefined; readonly flags: StoredFlags } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  async read(): Promise<StoredFlags> {
    return this.#checked((await this.#storage.load()) ?? this.#refuseEmpty());
  }

  write(heading: Heading, edit: Edit): Promise<Written> {
    const written = this.#queue.then(() => this.#write(heading, edit));
    this.#queue = written.catch(() => {});
    return written;
  }

  #refuseEmpty(): never {
    throw new HeadgateError(
      'empty_store',
      `${this.#storage.name} holds no flags. Fill it with "headgate push"`,
    );
  }

  #checked(loaded: Loaded | undefined): StoredFlags {
    if (this.#latest && this.#latest.token === loaded?.token) return this.#latest.flags;
    const { data = { flags: {} }, origin, token } = loaded ?? {};
    const document = checkDocument(data, origin, this.#latest?.flags.document);
    const flags = {
      data: data as FlagDocument,
      revision: revisionOf(loaded?.data),
      problems: document.problems,
      document,
      origin,
    };
    this.#latest = { token, flags };
    return flags;
  }

  async #write(heading: Heading, edit: Edit): Promise<Written> {
    checkHeading(heading);
    const { action, actor, reason, revision, environment, reverts, evidence } = heading;
    const deadline = Date.now() + RETRY_FOR_MS;
    for (let attempt = 1; Date.now() < deadline; attempt++) {
      const base = (await this.#storage.load()) ?? (action === 'push' ? undefined : this.#refuseEmpty());
      const flags = this.#checked(base);
      const notes: string[] = [];
      const note = (message: string): void => void (notes.includes(message) || notes.push(message));
      const planned = edit(flags, note).map(({ path, after }) => ({
        path,
        before: valueAt(flags.data, path),
        after: after === undefined ? after : toJson(after, path),
      }));
      const changes = planned.filter(({ before, after }) => !sameJson(before, after));
      if (changes.length === 0 && base) return { entry: undefined, notes };
      if (action !== 'off') {
        const isCurrent =
          revision === undefined ||
          revision === flags.revision ||
          (action !== 'push' && planned.length === 1 && revision === revisionOf(planned[0]?.before));
        if (!isCurrent && revision === EMPTY_REVISION && action === 'edit')
          throw new HeadgateError(
            'conflict',
            'Nothing was written, because it already exists. To replace it, give its revision',
          );
        if (!isCurrent)
          throw new HeadgateError(
            'conflict',
            'Nothing was written, because someone else has made a change since it was read',
          );
        validate(flags, changes);
      }
      const id = randomBytes(5).toString('hex');
      const entry = {
        version: 1,
        id,
        at: new Date().toISOString(),
        actor,
        action,
        reason: reason || undefined,
        environment,
        reverts,
        evidence,
        changes,
      };
      const stored = JSON.parse(JSON.stringify(entry)) as LogEntry;
      if (await this.#storage.commit(base, stored, note)) return { entry: stored, notes };
      await sleep(Math.random() * Math.min(attempt * 5, 100));
    }
    throw new HeadgateError('conflict', `Nothing was written, because ${this.#storage.name} kept changing`);
  }
}
