import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join, parse, resolve } from 'node:path';
import { appendLines, mustBe, type OptionTable, readOptions, requireText } from '@headgate/core/internal';
import { asLines } from '../record.ts';
import { resumable } from '../resumable.ts';
import type { Sink } from '../sink-queue.ts';

/** What `fileSink` takes. */
export interface FileSinkOptions {
  /** The size at which the file is set aside, under a name with the time in it. Default: 100 MiB. */
  readonly maxBytes?: number;
  /** How many of those are kept. Default: 10. */
  readonly maxFiles?: number;
}

const limit = mustBe<number>('a number above 0', (value) => typeof value === 'number' && value >= 1);
const OPTIONS: OptionTable<FileSinkOptions> = {
  maxBytes: limit,
  maxFiles: limit,
};

/** JSON Lines in a file that is rotated by size. Several processes may share it. */
export function fileSink(path: string, options: FileSinkOptions = {}): Sink {
  const { maxBytes = 100 * 2 ** 20, maxFiles = 10 } = readOptions('fileSink', options, OPTIONS);
  const file = resolve(requireText('path', path));
  const { dir, name, ext } = parse(file);
  const isRotated = (entry: string): boolean =>
    entry.startsWith(`${name}-`) &&
    entry.endsWith(ext) &&
    /^\d{8}T\d{9}Z-\w{4}$/.test(entry.slice(name.length + 1, entry.length - ext.length));

  async function rotate(): Promise<void> {
    await rename(
      file,
      join(
        dir,
        `${name}-${new Date().toISOString().replace(/[-:.]/g, '')}-${randomBytes(2).toString('hex')}${ext}`,
      ),
    );
    for (const old of (await readdir(dir)).filter(isRotated).sort().slice(0, -maxFiles))
      await rm(join(dir, old), { force: true });
  }

  return {
    name: `file:${path}`,
    write: resumable(async (records, onWritten) => {
      await mkdir(dir, { recursive: true });
      // Another process may have rotated it first. The records are written either way, and must not be tried again.
      if ((await appendLines(file, asLines(records), { mode: 0o640, onWritten })) >= maxBytes)
        await rotate().catch(() => {});
    }),
  };
}
