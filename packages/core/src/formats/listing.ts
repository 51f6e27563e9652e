import type { Stats } from 'node:fs';
import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { HeadgateError, messageOf, type Path, unreadable } from '../base/errors.ts';
import { getOwn } from '../base/json.ts';
import { ifMissing } from '../base/missing.ts';
import { SECTIONS } from './directory.ts';
import { formatOf } from './parse.ts';
import { unfinishedMoves } from './staged-write.ts';

/** In a directory, the file `headgate.<ext>` holds `version` and `environments`. */
export const SETTINGS_STEM = 'headgate';
/** Some file systems keep times to the second or two, and so can hide a second edit. */
const COARSE_CLOCK_MS = 2000;
export const FILES_AT_ONCE = 64;

export interface FlagFile {
  readonly path: string;
  /** The path as the user would write it. */
  readonly shown: string;
  /** The part of the document that it holds. */
  readonly base: Path;
  readonly size: number;
  readonly modifiedAt: number;
  readonly stamp: string;
  /** An edit could have gone by without changing `stamp`. */
  readonly doubtful: boolean;
}

/** The files as they stand, without their contents. */
export interface Listing {
  readonly files: readonly FlagFile[];
  readonly isDirectory: boolean;
  /** Changes whenever a file does. */
  readonly signature: string;
  readonly doubtful: boolean;
  readonly modifiedAt: number;
  /** Where a change would show. */
  readonly folders: readonly string[];
  readonly error?: HeadgateError;
}

const stemOf = (name: string): string => name.replace(/\.\w+$/, '');
/** Editors' and tools' droppings are hidden, or end in something that is not a format. */
const isFlagFile = (name: string): boolean => !/^[.#~]/.test(name) && formatOf(name) !== undefined;

export function fileError(error: unknown, file: string): HeadgateError {
  if (error instanceof HeadgateError) return error;
  return unreadable('unreadable', getOwn(error, 'code') === 'ENOENT' ? 'does not exist' : messageOf(error), {
    file,
  });
}

export async function inBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += FILES_AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + FILES_AT_ONCE).map(work))));
  }
  return results;
}

/** Names one content of a file, which stays the same when the file is renamed or replaced. */
export const versionOf = ({ ino, size, mtimeMs }: Stats): string => `${ino}:${size}:${mtimeMs}:`;

export const isVersionOf = ({ path, stamp }: FlagFile, stats: Stats): boolean =>
  stamp.startsWith(`${path}:${versionOf(stats)}`);

function describeFile(path: string, shown: string, base: Path, stats: Stats): FlagFile {
  const { size, mtimeMs, ctimeMs, nlink } = stats;
  const doubtful = ctimeMs % 1000 === 0 && Math.abs(Date.now() - ctimeMs) < COARSE_CLOCK_MS;
  const stamp = [path, `${versionOf(stats)}${ctimeMs}`, nlink].join(':');
  return { path, shown, base, size, modifiedAt: mtimeMs, stamp, doubtful };
}

export function listingOf(
  files: readonly FlagFile[],
  { isDirectory, folders }: Pick<Listing, 'isDirectory' | 'folders'>,
): Listing {
  return {
    files,
    isDirectory,
    folders,
    signature: files.map((file) => file.stamp).join('\n'),
    doubtful: files.some((file) => file.doubtful),
    modifiedAt: files.reduce((latest, file) => Math.max(latest, file.modifiedAt), 0),
  };
}

async function listDirectory(directory: string, shown: string, onProgress?: () => void): Promise<FlagFile[]> {
  // A write to several files counts whole from the moment it is committed, even if its writer then dies.
  const moves = await unfinishedMoves(directory, join(directory, SETTINGS_STEM));
  const files: FlagFile[][] = [];
  for (const folder of ['.', ...SECTIONS]) {
    const present = (await readdir(join(directory, folder)).catch(ifMissing)) ?? [];
    const coming = [...moves.keys()]
      .filter((name) => dirname(name) === folder)
      .map((name) => name.slice(name.indexOf('/') + 1));
    const names = coming.length === 0 ? present : [...new Set([...present, ...coming])];
    const found = await inBatches(names.sort(), async (name) => {
      if (!isFlagFile(name) || (folder === '.' && stemOf(name) !== SETTINGS_STEM)) return [];
      const relative = folder === '.' ? name : `${folder}/${name}`;
      const move = moves.get(relative);
      if (move?.isRemoval) return [];
      let path = move?.staged ?? join(directory, relative);
      let stats = await stat(path).catch(() => undefined);
      if (stats === undefined) {
        path = join(directory, relative);
        // A link that leads nowhere is listed, so that it is a problem of its own flag alone.
        stats = await stat(path).catch(() => lstat(path).catch(ifMissing));
      }
      onProgress?.();
      const base = folder === '.' ? [] : [folder, stemOf(name)];
      return stats?.isFile() || stats?.isSymbolicLink()
        ? [describeFile(path, join(shown, relative), base, stats)]
        : [];
    });
    files.push(found.flat());
  }
  return files.flat();
}

/** Never rejects: what went wrong is part of the listing. */
export async function listFiles(path: string, shown: string, onProgress?: () => void): Promise<Listing> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) {
      const folders = [path, ...SECTIONS.map((section) => join(path, section))];
      return listingOf(await listDirectory(path, shown, onProgress), { isDirectory: true, folders });
    }
    const folders = [...new Set([dirname(path), dirname(await realpath(path))])];
    return listingOf([describeFile(path, shown, [], stats)], { isDirectory: false, folders });
  } catch (cause) {
    const error = fileError(cause, shown);
    return {
      ...listingOf([], { isDirectory: false, folders: [dirname(path)] }),
      signature: error.message,
      error,
    };
  }
}
