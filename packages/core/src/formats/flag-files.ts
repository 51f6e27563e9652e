import type { Stats } from 'node:fs';
import { lstat, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { HeadgateError, messageOf, type Path, unreadable } from '../base/errors.ts';
import { getOwn, MAX_BYTES } from '../base/json.ts';
import { assemble, type Part, SECTIONS } from './directory.ts';
import { decodeText, formatOf, type Parsed, parseText, tooLarge } from './parse.ts';
import { type Known, reparse } from './reparse.ts';

/** In a directory, the file `headgate.<ext>` holds `version` and `environments`. */
const SETTINGS_STEM = 'headgate';
/** Some file systems keep times to the second or two, and so can hide a second edit. */
const COARSE_CLOCK_MS = 2000;
const FILES_AT_ONCE = 64;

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
const codeOf = (error: unknown): unknown => getOwn(error, 'code');

function fileError(error: unknown, file: string): HeadgateError {
  if (error instanceof HeadgateError) return error;
  return unreadable('unreadable', codeOf(error) === 'ENOENT' ? 'does not exist' : messageOf(error), { file });
}

async function inBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += FILES_AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + FILES_AT_ONCE).map(work))));
  }
  return results;
}

function describeFile(
  path: string,
  shown: string,
  base: Path,
  { ino, size, mtimeMs, ctimeMs }: Stats,
): FlagFile {
  const doubtful = ctimeMs % 1000 === 0 && Math.abs(Date.now() - ctimeMs) < COARSE_CLOCK_MS;
  return {
    path,
    shown,
    base,
    size,
    modifiedAt: mtimeMs,
    stamp: `${path}:${ino}:${size}:${mtimeMs}:${ctimeMs}`,
    doubtful,
  };
}

/**
 * A flag document on disk: one file, or a directory with `flags/<key>.<ext>` and `segments/<key>.<ext>`.
 * @internal
 */
export class FlagFiles {
  readonly #path: string;
  readonly #shown: string;
  #isDirectory = false;
  /** A directory's files by stamp, so that only those that changed are parsed again. */
  #parsed = new Map<string, Parsed>();
  /** The directory's files at the last read. */
  #paths: string | undefined;
  /** A single file as it was last read, so that only the flag that changed is parsed again. */
  #whole: Known | undefined;

  constructor(path: string, shown = path) {
    this.#path = path;
    this.#shown = shown;
  }

  /** Whether an event for this name, in one of the listing's folders, may be about the flags. */
  concerns(name: string | null): boolean {
    return this.#isDirectory || name === null || name === basename(this.#path) || name === '..data';
  }

  /** Never rejects: what went wrong is part of the listing. */
  async list(): Promise<Listing> {
    try {
      const stats = await stat(this.#path);
      const isDirectory = stats.isDirectory();
      this.#isDirectory = isDirectory;
      const files = isDirectory
        ? await this.#listDirectory()
        : [describeFile(this.#path, this.#shown, [], stats)];
      const folders = isDirectory
        ? [this.#path, ...SECTIONS.map((section) => join(this.#path, section))]
        : [...new Set([dirname(this.#path), dirname(await realpath(this.#path))])];
      return {
        files,
        isDirectory,
        folders,
        signature: files.map((file) => file.stamp).join('\n'),
        doubtful: files.some((file) => file.doubtful),
        modifiedAt: files.reduce((latest, file) => Math.max(latest, file.modifiedAt), 0),
      };
    } catch (cause) {
      const error = fileError(cause, this.#shown);
      const folders = [dirname(this.#path)];
      return {
        files: [],
        isDirectory: false,
        folders,
        signature: error.message,
        doubtful: false,
        modifiedAt: 0,
        error,
      };
    }
  }

  /** The whole document. In a directory, a file that cannot be read is a problem of its own flag alone. */
  async read(listing?: Listing): Promise<Parsed> {
    const { files, isDirectory, error } = listing ?? (await this.list());
    if (error) throw error;
    if (files.reduce((total, file) => total + file.size, 0) > MAX_BYTES) throw tooLarge(this.#shown);
    if (!isDirectory) {
      this.#paths = undefined;
      this.#whole = await parseFile(files[0] as FlagFile, this.#whole);
      return this.#whole;
    }
    if (!files.some(({ base }) => base[0] !== 'segments')) {
      throw unreadable('empty', 'is a directory with no flags/<key>.yaml, .json or .toml in it', {
        file: this.#shown,
      });
    }
    this.#whole = undefined;
    const parsed = new Map<string, Parsed>();
    const parts = await inBatches(files, async (file): Promise<Part> => {
      try {
        const part = this.#parsed.get(file.stamp) ?? (await parseFile(file));
        if (!file.doubtful) parsed.set(file.stamp, part);
        return { file, ...part };
      } catch (cause) {
        const problems = fileError(cause, file.shown).problems.map((problem) => ({
          ...problem,
          path: file.base,
        }));
        return { file, data: null, origin: { problems, locate: () => ({ file: file.shown }) } };
      }
    });
    const edited = files.filter(({ stamp }) => !this.#parsed.has(stamp));
    const paths = files.map(({ path }) => path).join('\n');
    const isEditOfFlags = paths === this.#paths && edited.every(({ base }) => base[0] === 'flags');
    this.#parsed = parsed;
    this.#paths = paths;
    const whole = assemble(parts, this.#shown);
    if (!isEditOfFlags || whole.origin.problems.length > 0) return whole;
    return { ...whole, only: edited.map(({ base }) => String(base[1])) };
  }

  async #listDirectory(): Promise<FlagFile[]> {
    const names = async (folder: string): Promise<string[]> => {
      const all = await readdir(join(this.#path, folder)).catch((error: unknown) => {
        if (codeOf(error) === 'ENOENT') return [];
        throw error;
      });
      return all.filter(isFlagFile).sort();
    };
    const found: [string, Path][] = (await names('.'))
      .filter((name) => stemOf(name) === SETTINGS_STEM)
      .map((name) => [name, []]);
    for (const section of SECTIONS) {
      for (const name of await names(section)) found.push([join(section, name), [section, stemOf(name)]]);
    }
    const files = await inBatches(found, async ([name, base]) => {
      const path = join(this.#path, name);
      // A link that leads nowhere is listed, so that it is a problem of its own flag alone.
      const stats = await stat(path).catch(() => lstat(path));
      return stats.isFile() || stats.isSymbolicLink()
        ? [describeFile(path, join(this.#shown, name), base, stats)]
        : [];
    });
    return files.flat();
  }
}

async function parseFile({ path, shown, base }: FlagFile, known?: Known): Promise<Known> {
  const format = formatOf(path);
  if (format === undefined)
    throw unreadable('unknown_format', 'must end in .yaml, .yml, .json or .toml', { file: shown });
  const bytes = await readFile(path).catch((error: unknown) => Promise.reject(fileError(error, shown)));
  const text = decodeText(bytes, shown);
  return (
    (known && (await reparse(known, text, format, shown))) ?? {
      text,
      ...(await parseText(text, format, shown, base)),
    }
  );
}
