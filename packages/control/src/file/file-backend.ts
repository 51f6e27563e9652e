import { existsSync, type Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileSource, HeadgateError, type Source } from '@headgate/core';
import {
  DEAD_MOUNT,
  getOwn,
  ifMissing,
  inBatches,
  isDeadMount,
  isVersionOf,
  messageOf,
  mountOrigins,
  workFolders,
} from '@headgate/core/internal';
import type { Backend, Commit } from '../store/backend.ts';
import { refuseGrowth } from '../store/limits.ts';
import type { LogEntry } from '../store/log-entry.ts';
import type { StoredEntries } from '../store/types.ts';
import { afterSaving, FlagsOnDisk, type HeldOnDisk } from './flags-on-disk.ts';
import { appendEntry, entriesIn } from './log-file.ts';
import { statOf } from './ownership.ts';
import { type Rewrite, rewritesFor } from './rewrites.ts';
import { entryOf, StagedWrite } from './staged-write.ts';
import { Turn } from './turn.ts';

/** While the log cannot be written, this many entries wait for it. */
const MAX_UNLOGGED = 100;

const byTime = (a: LogEntry, b: LogEntry): number => a.at.localeCompare(b.at);

/** A flag file or directory, its log, and the protocol by which several processes write to them. */
export class FileBackend implements Backend<HeldOnDisk> {
  readonly name: string;
  readonly source: Source;
  readonly failsCleanly = true;
  readonly #disk: FlagsOnDisk;
  readonly #logFile: string | undefined;

  constructor(location: string, name: string, logFile: string | undefined) {
    this.name = name;
    this.source = fileSource(location);
    this.#disk = new FlagsOnDisk(resolve(location), name);
    this.#logFile = logFile;
  }

  load(): Promise<HeldOnDisk | undefined> {
    return this.#disk.load();
  }

  entries(): StoredEntries {
    return entriesIn(this.#logPath, async () => {
      const entries = await Promise.all((await workFolders(await this.#disk.writersStem())).map(entryOf));
      return entries
        .filter((entry) => entry !== undefined)
        .sort(byTime)
        .reverse();
    });
  }

  async inTurn<Result>(
    isUrgent: boolean,
    failures: number,
    attempt: (commit: Commit<HeldOnDisk>) => Promise<Result>,
  ): Promise<Result> {
    // A kill switch reads the flags while it waits. Where there are none, it makes no folder to queue in.
    if (isUrgent && !existsSync(this.#disk.path)) return attempt(async () => false);
    if (isUrgent) this.load().catch(() => {});
    const turn = new Turn(await this.#disk.writersStem(), isUrgent, failures);
    try {
      const left = await turn
        .take()
        .then(() => this.#finishOthers(turn))
        .catch((error: unknown) => this.#failure(error));
      // With nothing to change, a write succeeds even where none could be made.
      return await attempt(async (base, entry, warn) => {
        if (left instanceof Error) throw left;
        try {
          return left !== undefined && (await this.#commit(turn, left, base, entry, warn));
        } catch (error) {
          if (turn.isHeld) throw this.#failure(error);
          return false;
        }
      });
    } finally {
      await turn.release();
    }
  }

  get #root(): string {
    return dirname(this.#disk.stem);
  }

  get #logPath(): string {
    return this.#logFile === undefined ? `${this.#disk.stem}.changes.jsonl` : resolve(this.#logFile);
  }

  #failure(error: unknown): HeadgateError {
    if (error instanceof HeadgateError) return error;
    return new HeadgateError(
      'unavailable',
      `Nothing was written, because ${this.name} cannot be written: ${messageOf(error)}`,
    );
  }

  /** Finishes or drops what other writers have left, and gives the writes that are still not logged. Undefined if the turn is lost. */
  async #finishOthers(turn: Turn): Promise<StagedWrite[] | undefined> {
    try {
      const committed: { write: StagedWrite; entry: LogEntry }[] = [];
      for (const write of (await StagedWrite.adoptAll(turn, this.#root)) ?? []) {
        await write.finish();
        const entry = await write.entry();
        if (entry) committed.push({ write, entry });
        else await write.discard();
      }
      const unlogged: StagedWrite[] = [];
      for (const { write, entry } of committed.sort((a, b) => byTime(a.entry, b.entry))) {
        const isLogged =
          unlogged.length === 0 &&
          (await this.#log(write, entry, true).then(
            () => true,
            () => false,
          ));
        if (!isLogged) unlogged.push(write);
      }
      while (unlogged.length >= MAX_UNLOGGED) await unlogged.shift()?.discard();
      return turn.isHeld ? unlogged : undefined;
    } catch (error) {
      if (turn.isHeld) throw error;
      return undefined;
    }
  }

  async #log(write: StagedWrite, entry: LogEntry, mayBeLogged = false): Promise<void> {
    const path = this.#logPath;
    let isLogged = false;
    for await (const newest of mayBeLogged ? entriesIn(path) : []) {
      isLogged = newest.id === entry.id;
      break;
    }
    // The log holds the same definitions as the flags, so it is no easier to read than they are.
    if (!isLogged) await appendEntry(path, entry, await write.model(), () => write.isOwn);
    await write.discard();
  }

  async #commit(
    turn: Turn,
    unlogged: readonly StagedWrite[],
    base: HeldOnDisk | undefined,
    entry: LogEntry,
    warn: (message: string) => void,
  ): Promise<boolean> {
    const notes: string[] = [];
    const rewrites = await rewritesFor(this.#disk, this.name, base, entry.changes, (note) =>
      notes.push(note),
    );
    await this.#checkWritable(base, entry, rewrites);
    const write = new StagedWrite(turn, this.#root);
    let isCommitted = false;
    try {
      await write.stage(rewrites, entry, await statOf(base?.listing.files[0]?.path ?? ''));
      const found = await this.#asLoaded(base, rewrites);
      isCommitted = found !== undefined && (await write.commit(turn, rewrites, found[0]));
    } finally {
      if (!isCommitted) await write.discard();
    }
    if (!isCommitted) return false;
    for (const note of notes) warn(note);
    try {
      await write.finish();
      if (unlogged.length > 0) throw new Error('earlier entries are still waiting');
      await this.#log(write, entry);
    } catch (error) {
      if (write.isOwn)
        warn(`the change was made, but could not be logged: ${messageOf(error)}. Later writes try again`);
    }
    return true;
  }

  async #checkWritable(
    base: HeldOnDisk | undefined,
    { action }: LogEntry,
    rewrites: readonly Rewrite[],
  ): Promise<void> {
    const size = base?.listing.files.reduce((total, file) => total + file.size, 0) ?? 0;
    const growth = rewrites.reduce(
      (total, { before, after, isAside }) =>
        total + (isAside ? 0 : (after?.length ?? 0) - (before?.length ?? 0)),
      0,
    );
    refuseGrowth(this.name, size, growth, action === 'off');
    const [mounts, root] = [await mountOrigins(), this.#root];
    if (rewrites.some(({ name }) => isDeadMount(mounts.get(join(root, name)))))
      throw new HeadgateError('dead_mount', `Nothing was written, because ${this.name} ${DEAD_MOUNT}`);
  }

  /** The state of each file to be replaced, if all are as they were loaded. An editor does not take the lock. */
  async #asLoaded(
    base: HeldOnDisk | undefined,
    rewrites: readonly Rewrite[],
  ): Promise<(Stats | undefined)[] | undefined> {
    const root = this.#root;
    let isAsLoaded = true;
    const found = await inBatches(rewrites, async ({ name, before, listed }) => {
      const stats = await afterSaving(join(root, name));
      const bytes = await readFile(join(root, name)).catch((error: unknown) =>
        getOwn(error, 'code') === 'EACCES' ? undefined : ifMissing(error),
      );
      const isListed = base?.file !== undefined || !stats || !listed || isVersionOf(listed, stats);
      isAsLoaded &&= isListed && (bytes && before ? bytes.equals(before) : bytes === before);
      return stats;
    });
    return isAsLoaded ? found : undefined;
  }
}
