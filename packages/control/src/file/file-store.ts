import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileSource, HeadgateError } from '@headgate/core';
import {
  FlagFiles,
  formatOf,
  getOwn,
  invalidOption,
  is,
  messageOf,
  type OptionTable,
  readOptions,
} from '@headgate/core/internal';
import { createStore } from '../store/create-store.ts';
import { applyChanges } from '../store/log-entry.ts';
import type { Loaded, Store } from '../store/types.ts';
import { withLock } from './lock.ts';
import { appendEntry, entriesIn } from './log-file.ts';
import { directoryRewrites, fileRewrite, perform, statOf, writeLike } from './rewrites.ts';

/** What `fileStore` takes. */
export interface FileStoreOptions {
  /** Default: `<file>.changes.jsonl`, or `headgate.changes.jsonl` in a directory. */
  readonly logFile?: string;
  /** What errors call it. Default: the path as it is given. */
  readonly name?: string;
}

const OPTIONS: OptionTable<FileStoreOptions> = {
  logFile: is.text,
  name: is.unchecked,
};

/**
 * Edits a flag file or directory in place, keeping its comments and order.
 *
 * @example
 * await fileStore('flags.yaml').off('beta', { actor: 'ada', reason: 'error spike' });
 */
export function fileStore(location: string, options: FileStoreOptions = {}): Store {
  const { logFile, name = location } = readOptions('fileStore', options, OPTIONS);
  if (typeof location !== 'string' || location === '')
    throw invalidOption('path', 'the path of a flag file or directory');
  const path = resolve(location);
  const files = new FlagFiles(path, name);
  let latest: Loaded | undefined;

  const isDirectory = (): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? extname(path) === '';
  /** Every path to the same flags has the same lock and log. */
  const stem = (): string => {
    const real = existsSync(path) ? realpathSync(path) : path;
    return isDirectory() ? join(real, 'headgate') : real;
  };
  const logPath = (): string => (logFile === undefined ? `${stem()}.changes.jsonl` : resolve(logFile));

  /** The token is undefined while there are no flags. */
  async function survey(): Promise<{
    listing: Awaited<ReturnType<FlagFiles['list']>>;
    token: string | undefined;
  }> {
    const listing = await files.list();
    if (!existsSync(path) || (listing.isDirectory && listing.files.length === 0))
      return { listing, token: undefined };
    const hash = createHash('sha256').update(listing.signature);
    for (const file of listing.files)
      if (!listing.isDirectory || file.doubtful) hash.update(await readFile(file.path));
    return { listing, token: hash.digest('hex') };
  }

  return createStore({
    name,
    source: fileSource(location),
    entries: () => entriesIn(logPath()),
    async load() {
      const { listing, token } = await survey();
      if (token === undefined) return undefined;
      // Read after the token was taken, it can only be newer, and a commit on it then fails and is tried again.
      if (latest?.token !== token) latest = { ...(await files.read(listing)), token };
      return latest;
    },
    async commit(base, entry, warn) {
      if (!isDirectory() && formatOf(path) === undefined)
        throw new HeadgateError('unknown_format', `${name} must end in .yaml, .yml, .json or .toml`);
      return withLock(join(dirname(stem()), `.${basename(stem())}.lock`), async () => {
        const { listing, token } = await survey();
        if (token !== base?.token) return false;
        const { changes } = entry;
        const flagsLeft = Object.keys(getOwn(applyChanges(base?.data ?? {}, changes), 'flags') ?? {}).length;
        const rewrites = isDirectory()
          ? await directoryRewrites(path, listing, changes, flagsLeft)
          : [await fileRewrite(path, base?.data, changes)];
        // An editor does not take the lock.
        if ((await survey()).token !== token) return false;
        await perform(rewrites);
        // The log holds the same definitions as the flags, so it is no easier to read than they are.
        const model = (await statOf(logPath())) ?? (await statOf(listing.files[0]?.path ?? ''));
        await writeLike(model, logPath(), (mode) => appendEntry(logPath(), entry, mode)).catch(
          (error: unknown) => warn(`the change was made, but could not be logged: ${messageOf(error)}`),
        );
        return true;
      });
    },
  });
}
