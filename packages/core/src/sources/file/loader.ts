import { realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HeadgateError, type Problem, unreadable } from '../../base/errors.ts';
import { inBackground } from '../../base/runtime.ts';
import { type Contents, FlagFiles, isTooLarge } from '../../formats/flag-files.ts';
import { type FlagFile, type Listing, listingOf } from '../../formats/listing.ts';
import { DEAD_MOUNT, isDeadMount, mountOrigins } from '../../formats/mounts.ts';
import type { Parsed } from '../../formats/parse.ts';
import { salvageOf, withSalvage } from '../../formats/salvage.ts';
import { atWork, prepareUpdate } from '../../snapshot/slices.ts';
import type { Feed } from '../../snapshot/source.ts';
import { HeldFiles } from './settle.ts';

/** A change that is not in force this long after it has settled makes the source stale. */
const OVERDUE_MS = 1000;
/** Files that change together should load together, so a directory gets this many settling times to come to rest. */
const PATIENCE = 3;
const RESTLESS = 'keeps being written to, so only its kill switches are read. Write beside it, and rename';

/** A read that the system refused, as when file descriptors run out, may succeed with no change to the file. */
function deservesRetry(read: Parsed | { error: unknown }): boolean {
  if ('origin' in read) return read.origin.problems.some(({ code }) => code === 'unreadable');
  return !(read.error instanceof HeadgateError) || read.error.code === 'unreadable';
}

const byName = (files: readonly FlagFile[] = []): Map<string, FlagFile> =>
  new Map(files.map((file) => [file.shown, file]));

/** Brings a feed up to date with the files, or tells it that it is not. */
export class Loader {
  readonly files: FlagFiles;
  /** The files as the feed has them. */
  loaded: Listing | undefined;
  /** How long the latest listing took. */
  listingMs = 0;
  readonly #path: string;
  readonly #shown: string;
  readonly #feed: Feed;
  readonly #settleMs: number;
  /** By mount point, the name of the file that was first seen behind it. */
  readonly #mounted = new Map<string, string>();
  /** Since when some file has been too restless to read. */
  #restlessSince: number | undefined;
  #overdue: NodeJS.Timeout | undefined;

  constructor(path: string, shown: string, feed: Feed, settleMs: number) {
    this.#path = path;
    this.#shown = shown;
    this.#feed = feed;
    this.#settleMs = settleMs;
    this.files = new FlagFiles(path, shown, () => this.#progress());
  }

  async load(): Promise<void> {
    this.#progress();
    const startedAt = performance.now();
    let listing = await this.#list();
    if (listing.signature === this.loaded?.signature && !this.loaded.doubtful) return;
    if (this.loaded) {
      const error = unreadable('loading', 'has changed, and is still being loaded', { file: this.#shown });
      this.#overdue = inBackground(setTimeout(this.#feed.fail, this.#settleMs + OVERDUE_MS, error));
    }
    try {
      let isOld = this.loaded === undefined && Date.now() - listing.modifiedAt >= this.#settleMs;
      for (; !this.#feed.signal.aborted; isOld = false) {
        const next = await this.#round(listing, isOld, startedAt);
        if (next === undefined) return;
        listing = next;
      }
    } finally {
      clearTimeout(this.#overdue);
    }
  }

  /** Files that never come to rest are no reason for the start to wait. */
  #progress(forMs = 0): void {
    if (this.#restlessSince === undefined) atWork(this.#feed, forMs);
  }

  async #list(): Promise<Listing> {
    const startedAt = performance.now();
    const listing = await this.files.list();
    this.listingMs = performance.now() - startedAt;
    return listing;
  }

  /** Lets the listed files settle, and delivers them if they have. Otherwise gives the listing to try next. */
  async #round(listing: Listing, isOld: boolean, startedAt: number): Promise<Listing | undefined> {
    const loaded = byName(this.loaded?.files);
    const isNew = (file: FlagFile): boolean =>
      !listing.isDirectory || file.doubtful || loaded.get(file.shown)?.stamp !== file.stamp;
    const held = new HeldFiles(isTooLarge(listing) ? [] : listing.files.filter(isNew));
    try {
      this.#progress(this.#settleMs);
      if (!isOld) await sleep(this.#settleMs, undefined, { ref: false });
      const after = await this.#list();
      const now = byName(after.files);
      const isAtRest = after.signature === listing.signature;
      const mayWait = listing.isDirectory && performance.now() - startedAt < PATIENCE * this.#settleMs;
      if (!isAtRest && (mayWait || listing.error)) return after;

      const { contents, moving } = await held.read(
        (file) => now.get(file.shown)?.stamp === file.stamp,
        () => this.#progress(),
      );
      this.#restlessSince = moving.length === 0 ? undefined : (this.#restlessSince ?? startedAt);
      const isOverdue = performance.now() - (this.#restlessSince ?? Number.NaN) >= OVERDUE_MS;
      if (moving.length > 0 && !(this.loaded && (listing.isDirectory || isOverdue))) return after;
      const files =
        isAtRest && moving.length === 0
          ? listing.files
          : mixed(listing.files, moving, isOverdue ? now : loaded, loaded, now);
      const restless = isOverdue ? moving : [];
      await this.#deliver(files === listing.files ? listing : listingOf(files, listing), contents, restless);
      return undefined;
    } finally {
      await held.close();
    }
  }

  async #deliver(listing: Listing, contents: Contents, restless: readonly FlagFile[]): Promise<void> {
    const feed = this.#feed;
    const read = await this.files.read(listing, contents).catch((error: unknown) => ({ error }));
    const dead = await this.#deadMount(listing);
    const isRetried = restless.length > 0 || (!listing.error && deservesRetry(read));
    if (restless.length > 0 && !listing.isDirectory) {
      const salvage = 'error' in read ? salvageOf(read.error) : read.data;
      feed.fail(withSalvage(unreadable('restless', RESTLESS, { file: this.#shown }), salvage));
    } else if ('error' in read) feed.fail(read.error);
    else {
      // A problem with a file makes its flag invalid: it keeps its last good definition, and obeys a kill switch.
      const problems = restless.map(
        ({ shown, base }): Problem => ({ file: shown, code: 'restless', path: base, message: RESTLESS }),
      );
      const origin = { ...read.origin, problems: [...read.origin.problems, ...problems] };
      await prepareUpdate(feed, read.data, origin);
      if (!feed.update(read.data, origin)) this.files.forget();
      if (dead) feed.fail(unreadable('dead_mount', DEAD_MOUNT, { file: dead }));
    }
    clearTimeout(this.#overdue);
    this.loaded = { ...listing, doubtful: listing.doubtful || isRetried };
  }

  /** A file that is mounted alone keeps its old content for ever, once the host has renamed another over it. */
  async #deadMount({ isDirectory, files }: Listing): Promise<string | undefined> {
    const real = await realpath(this.#path).catch(() => this.#path);
    for (const [point, origin] of await mountOrigins()) {
      if (point !== real && !point.startsWith(`${real}/`)) continue;
      const shown = isDirectory ? join(this.#shown, point.slice(real.length)) : this.#shown;
      if (!files.some((file) => file.shown === shown)) continue;
      // An editor may keep the old file under another name.
      const first = this.#mounted.get(point) ?? basename(origin);
      this.#mounted.set(point, first);
      if (isDeadMount(origin) || basename(origin) !== first) return shown;
    }
    return undefined;
  }
}

/** The listed files, with a stand-in for each that is moving, and with those that had gone only to be saved again. */
function mixed(
  listed: readonly FlagFile[],
  moving: readonly FlagFile[],
  standIns: ReadonlyMap<string, FlagFile>,
  loaded: ReadonlyMap<string, FlagFile>,
  now: ReadonlyMap<string, FlagFile>,
): FlagFile[] {
  const files = byName(listed);
  for (const [name, file] of loaded) if (!files.has(name) && now.has(name)) files.set(name, file);
  for (const { shown } of moving) {
    const standIn = standIns.get(shown) ?? loaded.get(shown);
    if (standIn) files.set(shown, standIn);
    else files.delete(shown);
  }
  return [...files.values()];
}
