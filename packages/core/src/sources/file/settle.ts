import { type FileHandle, open } from 'node:fs/promises';
import type { Contents } from '../../formats/flag-files.ts';
import { FILES_AT_ONCE, type FlagFile, inBatches, isVersionOf } from '../../formats/listing.ts';

export interface Settled {
  readonly contents: Contents;
  /** The files that were written to, or went, in the meantime. */
  readonly moving: readonly FlagFile[];
}

const opened = ({ path }: FlagFile): Promise<FileHandle | undefined> => open(path).catch(() => undefined);

/**
 * Changed files, from when they were listed until they are read. The newest are held open, so that a version can be
 * seen to be whole, and read, even after a busy writer has renamed another over it.
 */
export class HeldFiles {
  readonly #files: readonly FlagFile[];
  readonly #held: ReadonlyMap<FlagFile, Promise<FileHandle | undefined>>;

  constructor(files: readonly FlagFile[]) {
    const newest = files.toSorted((a, b) => b.modifiedAt - a.modifiedAt).slice(0, FILES_AT_ONCE);
    this.#files = files;
    this.#held = new Map(newest.map((file) => [file, opened(file)]));
  }

  /** A file that the system refuses is left for its reader to report, if `isListed` finds it still there. */
  async read(isListed: (file: FlagFile) => boolean, onProgress: () => void): Promise<Settled> {
    const contents = new Map<string, Uint8Array>();
    const moving: FlagFile[] = [];
    await inBatches(this.#files, async (file) => {
      const held = await this.#held.get(file);
      const handle = held ?? (await opened(file));
      try {
        const bytes = await handle?.readFile().catch(() => undefined);
        if (!bytes || !handle) return void (isListed(file) || moving.push(file));
        // A write that began during the read may have left half a file in it.
        if (isVersionOf(file, await handle.stat())) contents.set(file.stamp, bytes);
        else moving.push(file);
      } finally {
        if (handle !== held) await handle?.close();
        onProgress();
      }
    });
    return { contents, moving };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#held.values()].map(async (handle) => (await handle)?.close()));
  }
}
