import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type HeadgateError, unreadable } from '../base/errors.ts';
import { heapGuard, isOutOfHeap } from '../base/heap.ts';
import { MAX_BYTES } from '../base/json.ts';
import { inSlices, type Steps } from '../base/steps.ts';
import { assemble, type Part } from './directory.ts';
import { DocumentReader, type ReaderMemory } from './document-reader.ts';
import { FILES_AT_ONCE, type FlagFile, fileError, type Listing, listFiles } from './listing.ts';
import { decodeText, formatOf, type Parsed, parseWith, tooLarge } from './parse.ts';
import { type Format, type Reader, readerOf } from './readers.ts';
import type { Reading } from './reading.ts';

/** What has been read of the files already, by stamp. */
export type Contents = ReadonlyMap<string, Uint8Array>;

export const isTooLarge = ({ files }: Listing): boolean =>
  files.reduce((total, file) => total + file.size, 0) > MAX_BYTES;

const bytesOf = async ({ path, shown, stamp }: FlagFile, contents?: Contents): Promise<Uint8Array> =>
  contents?.get(stamp) ?? readFile(path).catch((error: unknown) => Promise.reject(fileError(error, shown)));

function unreadablePart(file: FlagFile, cause: unknown): Part {
  if (isOutOfHeap(cause)) throw cause;
  const problems = fileError(cause, file.shown).problems.map((problem) => ({ ...problem, path: file.base }));
  return { file, data: null, origin: { problems, locate: () => ({ file: file.shown }) } };
}

interface Memory extends ReaderMemory {
  /** A directory's files by stamp. */
  parts: Map<string, Part>;
}

const memories = new Map<string, WeakRef<Memory>>();

/** An app, its panel and its store read the same files, and the first to parse a definition spares the others. */
function memoryOf(path: string, shown: string): Memory {
  for (const [id, each] of memories) if (each.deref() === undefined) memories.delete(id);
  const id = `${path}\n${shown}`;
  const memory = memories.get(id)?.deref() ?? { parts: new Map() };
  memories.set(id, new WeakRef(memory));
  return memory;
}

/**
 * A flag document on disk: one file, or a directory with `flags/<key>.<ext>` and `segments/<key>.<ext>`.
 * Only the definitions that changed since the last read are parsed again.
 * @internal
 */
export class FlagFiles {
  /** Reads the text of a single file. */
  readonly reader: DocumentReader;
  readonly #path: string;
  readonly #shown: string;
  readonly #onProgress: (() => void) | undefined;
  #isDirectory = false;
  readonly #memory: Memory;

  constructor(path: string, shown = path, onProgress?: () => void) {
    this.#path = path;
    this.#shown = shown;
    this.#onProgress = onProgress;
    this.#memory = memoryOf(path, shown);
    this.reader = new DocumentReader(shown, onProgress, this.#memory);
  }

  /** Whether an event for this name, in one of the listing's folders, may be about the flags. */
  concerns(name: string | null): boolean {
    return this.#isDirectory || name === null || name === basename(this.#path) || name === '..data';
  }

  /** Never rejects: what went wrong is part of the listing. */
  async list(): Promise<Listing> {
    const listing = await listFiles(this.#path, this.#shown, this.#onProgress);
    if (!listing.error) this.#isDirectory = listing.isDirectory;
    return listing;
  }

  /** The whole document. In a directory, a file that cannot be read is a problem of its own flag alone. */
  async read(given?: Listing, contents?: Contents): Promise<Parsed> {
    const listing = given ?? (await this.list());
    if (listing.isDirectory) return this.#readDirectory(listing, contents);
    const reading = await this.readFile(listing, contents);
    if (reading.fault) throw reading.fault;
    return reading;
  }

  /** A single file, or as much of it as can be read. */
  async readFile(listing: Listing, contents?: Contents): Promise<Reading> {
    this.#check(listing);
    const file = listing.files[0] as FlagFile;
    const format = formatOf(file.path);
    if (format === undefined)
      throw unreadable('unknown_format', 'must end in .yaml, .yml, .json or .toml', { file: file.shown });
    return this.reader.readBytes(await bytesOf(file, contents), format);
  }

  /** Lets go of what has been parsed. */
  forget(): void {
    this.reader.forget();
    this.#memory.parts = new Map();
  }

  #check(listing: Listing): void {
    if (listing.error) throw listing.error;
    if (isTooLarge(listing)) throw tooLarge(this.#shown);
  }

  async #readDirectory(listing: Listing, contents?: Contents): Promise<Parsed> {
    this.#check(listing);
    const { files } = listing;
    if (!files.some(({ base }) => base[0] !== 'segments')) {
      throw unreadable('empty', 'is a directory with no flags/<key>.yaml, .json or .toml in it', {
        file: this.#shown,
      });
    }
    const earlier = this.#memory.parts;
    const parts = new Map<string, Part>();
    const reserve = heapGuard({ file: this.#shown });
    const changed = files.filter(({ stamp }) => !earlier.has(stamp));
    for (let start = 0; start < changed.length; start += FILES_AT_ONCE) {
      const batch = changed.slice(start, start + FILES_AT_ONCE).map(
        async (file): Promise<Fetched> => ({
          file,
          read: await readerOf(formatOf(file.shown) as Format),
          bytes: await bytesOf(file, contents).catch((error: HeadgateError) => error),
        }),
      );
      await inSlices(parseEach(await Promise.all(batch), reserve, parts));
      this.#onProgress?.();
    }
    const all = files.map(({ stamp }) => (parts.get(stamp) ?? earlier.get(stamp)) as Part);
    this.#memory.parts = await inSlices(lasting(all));
    return inSlices(assemble(all, this.#shown));
  }
}

interface Fetched {
  readonly file: FlagFile;
  readonly read: Reader;
  readonly bytes: Uint8Array | HeadgateError;
}

function* parseEach(
  batch: readonly Fetched[],
  reserve: (bytes: number) => void,
  parts: Map<string, Part>,
): Steps<void> {
  for (const { file, read, bytes } of batch) {
    try {
      if (bytes instanceof Error) throw bytes;
      const { data, origin } = parseWith(read, decodeText(bytes, file.shown), file.shown, file.base, reserve);
      parts.set(file.stamp, { file, data, origin });
    } catch (cause) {
      parts.set(file.stamp, unreadablePart(file, cause));
    }
    yield;
  }
}

/** By stamp, the parts that need not be read again. A read that the system refused may succeed the next time. */
function* lasting(parts: readonly Part[]): Steps<Map<string, Part>> {
  const kept = new Map<string, Part>();
  for (const part of parts) {
    if (!part.file.doubtful && part.origin.problems[0]?.code !== 'unreadable')
      kept.set(part.file.stamp, part);
    yield;
  }
  return kept;
}
