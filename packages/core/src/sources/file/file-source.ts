import { type FSWatcher, watch } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalidOption } from '../../base/errors.ts';
import { is, type OptionTable, readOptions } from '../../base/options.ts';
import { singleFlight } from '../../base/single-flight.ts';
import { versionOf } from '../../formats/listing.ts';
import type { Feed, Source, SourceHandle } from '../../snapshot/source.ts';
import { Loader } from './loader.ts';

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

/** Changes whenever a file is renamed into one of the folders, as a store's writes are. */
async function signatureOf(folders: readonly string[]): Promise<string> {
  return String(await Promise.all(folders.map((folder) => stat(folder).then(versionOf, () => ''))));
}

function follow(loader: Loader, feed: Feed, pollIntervalMs: number): SourceHandle {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let listedAt = 0;
  let folders = '';
  const foldersNow = (): Promise<string> =>
    signatureOf(loader.loaded?.isDirectory ? loader.loaded.folders : []);

  /** Events only bring the next look forward, so a watcher that fails or misses one costs nothing but time. */
  function watchFolders(paths: readonly string[]): void {
    for (const watcher of watchers) watcher.close();
    watchers = (pollIntervalMs === 0 || feed.signal.aborted ? [] : paths).flatMap((folder) => {
      try {
        return [
          watch(folder, { persistent: false }, (_, name) => loader.files.concerns(name) && sync()).on(
            'error',
            () => {},
          ),
        ];
      } catch {
        return [];
      }
    });
  }

  function pollLater(): void {
    clearTimeout(timer);
    if (!feed.signal.aborted) timer = setTimeout(poll, pollIntervalMs).unref();
  }

  async function poll(): Promise<void> {
    const isDue =
      !loader.loaded?.isDirectory || performance.now() - listedAt >= loader.listingMs * POLL_SHARE;
    if (isDue || folders !== (await foldersNow())) return sync();
    pollLater();
  }

  const sync = singleFlight(async () => {
    clearTimeout(timer);
    const before = loader.loaded;
    folders = await foldersNow();
    await loader.load().catch(feed.fail);
    listedAt = performance.now();
    if (pollIntervalMs === 0) return;
    if (loader.loaded !== before) watchFolders(loader.loaded?.folders ?? []);
    // A change that came during the load may have had its event dropped with the old watchers.
    if (loader.loaded?.signature !== before?.signature) void sync();
    else pollLater();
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
    start: (feed) => follow(new Loader(absolute, shown, feed, settleMs), feed, pollIntervalMs),
  };
}
