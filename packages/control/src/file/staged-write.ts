// A write is staged in a folder of its own, and committed by one rename out of that folder. Whoever takes the lock
// next first renames every such folder. A writer that has lost its lock thus finds its files gone, and can write
// nothing; and what it had committed is finished and logged by the other.
import { existsSync, linkSync, renameSync, type Stats, statSync, unlinkSync } from 'node:fs';
import { access, constants, mkdir, open, readFile, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  committedMoves,
  contentHash,
  firstPath,
  getOwn,
  ifMissing,
  inBatches,
  isDue,
  jsonInSlices,
  type Move,
  mountOrigins,
  planPath,
  type StagedMove,
  stagedPath,
  versionOf,
  WORK_PREFIX,
  workFolders,
  writeAtomically,
  writesFolder,
} from '@headgate/core/internal';
import { type LogEntry, readEntry } from '../store/log-entry.ts';
import { isTorn, overwrite } from './overwrite.ts';
import { makeFolder, modeLike, ownLike, statOf } from './ownership.ts';
import type { Rewrite } from './rewrites.ts';
import type { Turn } from './turn.ts';

const entryPath = (work: string): string => join(work, 'entry.json');
/** A rename cannot cross from one mount to another, nor replace a mount point. */
const needsCopy = (error: unknown): boolean => /^(EXDEV|EBUSY)$/.test(String(getOwn(error, 'code')));
const realOf = (path: string): Promise<string> => realpath(path).catch(() => path);

async function writeLike(model: Stats | undefined, path: string, content: string | Buffer): Promise<void> {
  const mode = modeLike(model);
  const file = await open(path, 'wx', mode);
  try {
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(content);
    ownLike(model, path);
    // Set apart from the time of the rename, this tells the next writer that no editor is still at work on the file.
    await file.utimes(new Date(), new Date(Date.now() - 1)).catch(() => {});
    await file.sync();
  } finally {
    await file.close();
  }
}

/** The entry of a write that has been committed, for as long as its folder is there. */
export async function entryOf(work: string): Promise<LogEntry | undefined> {
  const text = await readFile(entryPath(work), 'utf8').catch(() => '');
  return (await committedMoves(work)) && readEntry(text);
}

export class StagedWrite {
  readonly #work: string;
  /** What the moves' names count from. */
  readonly #root: string;

  constructor(turn: Turn, root: string, number = 0) {
    this.#work = join(writesFolder(turn.stem), `${WORK_PREFIX}${turn.writer.split('@')[0]}-${number}`);
    this.#root = root;
  }

  /** Takes over the writes that others have left. Undefined if the turn has been lost. */
  static async adoptAll(turn: Turn, root: string): Promise<StagedWrite[] | undefined> {
    const adopted: StagedWrite[] = [];
    const folders = await workFolders(turn.stem);
    // Listed while the turn was held, none of them can be a later holder's.
    if (!turn.isHeld) return undefined;
    for (const folder of folders) {
      const write = new StagedWrite(turn, root, adopted.length + 1);
      await rename(folder, write.#work).then(() => adopted.push(write), ifMissing);
    }
    return adopted;
  }

  /** False once another writer has taken it over. */
  get isOwn(): boolean {
    return existsSync(this.#work);
  }

  entry(): Promise<LogEntry | undefined> {
    return entryOf(this.#work);
  }

  /** The mode and owner that its entry was given. */
  model(): Promise<Stats | undefined> {
    return statOf(entryPath(this.#work));
  }

  /** `model` is the file whose mode and owner the plan and the entry get, so that they have the same readers as the flags. */
  async stage(rewrites: readonly Rewrite[], entry: LogEntry, model: Stats | undefined): Promise<void> {
    const work = this.#work;
    const text = await jsonInSlices(entry, 2);
    makeFolder(work);
    const mounts = await mountOrigins();
    const files = inBatches([...rewrites.entries()], async ([index, { name, after }]) => {
      const target = await realOf(join(this.#root, name));
      // What would stop a move must show now, while the write can still be refused whole.
      await mkdir(dirname(target), { recursive: true });
      await access(mounts.has(target) ? target : dirname(target), constants.W_OK);
      await writeLike(
        await statOf(target),
        index === 0 ? firstPath(work) : stagedPath(work, index),
        after ?? '',
      );
    });
    // Both must have ended before a failure of either lets the folder be removed.
    await Promise.allSettled([files, writeLike(model, entryPath(work), text)]).then((results) => {
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    });
    const moves = rewrites.map(
      ({ name, before, after }): Move => ({
        name,
        before: before && contentHash(before),
        isRemoval: !after || undefined,
      }),
    );
    await writeLike(model, planPath(work), JSON.stringify(moves));
  }

  /**
   * Puts the write in force. False, with nothing done, if the turn has been lost or `seen`, the state in which the
   * first file was last found, no longer holds.
   */
  async commit(turn: Turn, rewrites: readonly Rewrite[], seen: Stats | undefined): Promise<boolean> {
    const [{ name, after }] = rewrites as [Rewrite];
    const target = await realOf(join(this.#root, name));
    const isSingle = rewrites.length === 1;
    const isAsSeen = (path: string): boolean => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return (stats && versionOf(stats)) === (seen && versionOf(seen));
    };
    // Nothing is awaited from here to the rename, which leaves an editor's save only microseconds to fall between.
    if (!turn.isHeld || !isAsSeen(target)) return false;
    if (isSingle && after) {
      try {
        return this.#replace(target, isAsSeen);
      } catch (error) {
        if (!needsCopy(error)) throw error;
      }
    }
    renameSync(firstPath(this.#work), stagedPath(this.#work, 0));
    if (!isSingle) return true;
    try {
      if ((await this.finish()) > 0) return true;
      this.#withdraw();
      return false;
    } catch (error) {
      if (!this.isOwn) return true;
      this.#withdraw();
      throw error;
    }
  }

  /** Makes the moves that are still due, and gives their number. */
  async finish(): Promise<number> {
    let count = 0;
    for (const move of (await committedMoves(this.#work)) ?? []) {
      const path = join(this.#root, move.name);
      if (!(await isDue(this.#root, move)) && !(await isTorn(move.staged, path))) continue;
      await (move.isRemoval ? remove(move, path) : place(move, await realOf(path)));
      await rm(move.staged, { force: true });
      count++;
    }
    return count;
  }

  /** Without its plan, what is left of a folder counts for nothing. */
  async discard(): Promise<void> {
    await rm(planPath(this.#work), { force: true });
    await rm(this.#work, { recursive: true, force: true });
  }

  /** Takes back a commit. Throws if another writer has taken the write over. */
  #withdraw(): void {
    unlinkSync(planPath(this.#work));
  }

  /** A second name keeps hold of the old file. If an editor wrote to it at the last moment, it is put back. */
  #replace(target: string, isAsSeen: (path: string) => boolean): boolean {
    const old = join(this.#work, 'old');
    try {
      linkSync(target, old);
    } catch {
      // There is no old file, or the file system has no links.
    }
    if (existsSync(old) && !isAsSeen(old)) return false;
    renameSync(firstPath(this.#work), target);
    if (isAsSeen(old) || !existsSync(old)) return true;
    this.#withdraw();
    renameSync(old, target);
    return false;
  }
}

/** By way of the write's folder, so that a writer which has lost that removes nothing. */
async function remove({ staged }: StagedMove, path: string): Promise<void> {
  await rename(path, `${staged}.removed`).catch((error: unknown) =>
    needsCopy(error) ? rm(path) : Promise.reject(error),
  );
}

async function place({ staged }: StagedMove, target: string): Promise<void> {
  try {
    await rename(staged, target);
  } catch (error) {
    if (!needsCopy(error)) throw error;
    if (getOwn(error, 'code') === 'EBUSY' || (await mountOrigins()).has(target))
      return overwrite(staged, target);
    const model = await statOf(target);
    await writeAtomically(target, await readFile(staged), modeLike(model));
    ownLike(model, target);
  }
}
