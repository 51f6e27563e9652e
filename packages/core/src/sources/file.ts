import { type FSWatcher, watch } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { HeadgateError, invalidOption } from '../base/errors.ts';
import { is, type OptionTable, readOptions } from '../base/options.ts';
import { singleFlight } from '../base/single-flight.ts';
import { FlagFiles, type Listing } from '../formats/flag-files.ts';
import type { Parsed } from '../formats/parse.ts';
import type { Feed, Source, SourceHandle } from '../snapshot/source.ts';

/** What `fileSource` takes. */
export interface FileSourceOptions {
  /** How often to look for a change that raised no event. 0 turns live reload off. Default: 500. */
  pollIntervalMs?: number;
  /** How long a changed file must be still before it is read. Default: 200. */
  settleMs?: number;
}

const OPTIONS: OptionTable<FileSourceOptions> = {
  pollIntervalMs: is.duration(),
  settleMs: is.duration(),
};

/** Listing a large directory takes a while; polling may use at most one part in this many of the time. */
const POLL_SHARE = 20;

/** A read that the system refused, as when file descriptors run out, may succeed with no change to the file. */
function deservesRetry(read: Parsed | { error: unknown }): boolean {
  if ('origin' in read) return read.origin.problems.some(({ code }) => code === 'unreadable');
  return !(read.error instanceof HeadgateError) || read.error.code === 'unreadable';
}

function follow(
  files: FlagFiles,
  feed: Feed,
  { pollIntervalMs, settleMs }: Required<FileSourceOptions>,
): SourceHandle {
  let loaded: Listing | undefined;
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let listingMs = 0;
  /** Whether the last read reached the feed, which `only` is counted from. */
  let isInStep = false;

  async function list(): Promise<Listing> {
    const startedAt = performance.now();
    const listing = await files.list();
    listingMs = performance.now() - startedAt;
    return listing;
  }

  /** Events only bring the next look forward, so a watcher that fails or misses one costs nothing but time. */
  function watchFolders(folders: readonly string[]): void {
    for (const watcher of watchers) watcher.close();
    watchers = (pollIntervalMs === 0 || feed.signal.aborted ? [] : folders).flatMap((folder) => {
      try {
        return [
          watch(folder, { persistent: false }, (_, name) => files.concerns(name) && sync()).on(
            'error',
            () => {},
          ),
        ];
      } catch {
        return [];
      }
    });
  }

  async function load(): Promise<void> {
    let listing = await list();
    if (listing.signature === loaded?.signature && !loaded.doubtful) return;
    let still = loaded === undefined && Date.now() - listing.modifiedAt >= settleMs;
    while (!feed.signal.aborted) {
      if (!still) await sleep(settleMs, undefined, { ref: false });
      const settled = still ? listing : await list();
      if (settled.signature === listing.signature) {
        const read = await files.read(settled).catch((error: unknown) => ({ error }));
        const only = isInStep && 'only' in read ? read.only : undefined;
        // A write that began during the read may have left half a file in it.
        listing = await list();
        isInStep = listing.signature === settled.signature;
        if (isInStep) {
          loaded = { ...settled, doubtful: settled.doubtful || (!settled.error && deservesRetry(read)) };
          watchFolders(settled.folders);
          return 'error' in read ? feed.fail(read.error) : void feed.update(read.data, read.origin, only);
        }
      } else listing = settled;
      still = false;
    }
  }

  const sync = singleFlight(async () => {
    clearTimeout(timer);
    await load().catch(feed.fail);
    if (pollIntervalMs === 0 || feed.signal.aborted) return;
    timer = setTimeout(sync, Math.max(pollIntervalMs, listingMs * POLL_SHARE)).unref();
  });

  void sync();
  return {
    refresh: sync,
    close() {
      clearTimeout(timer);
      watchFolders([]);
    },
  };
}

/**
 * Flags from a JSON, YAML or TOML file, or a directory of them, reloaded when they change.
 *
 * @example
 * createFeatures({ sources: [fileSource('flags.yaml')] });
 */
export function fileSource(path: string | URL, options: FileSourceOptions = {}): Source {
  const { pollIntervalMs = 500, settleMs = 200 } = readOptions('fileSource', options, OPTIONS);
  const shown = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof shown !== 'string' || shown === '')
    throw invalidOption('path', 'the path of a file or directory');
  const absolute = resolve(shown);
  return {
    name: `file:${shown}`,
    start: (feed) => follow(new FlagFiles(absolute, shown), feed, { pollIntervalMs, settleMs }),
  };
}
