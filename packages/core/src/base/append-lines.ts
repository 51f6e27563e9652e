import { type FileHandle, open } from 'node:fs/promises';
import { LINE_FEED, writeLines } from './write-lines.ts';

interface AppendOptions {
  readonly mode?: number | undefined;
  readonly sync?: boolean;
  /** Told how many more lines are in the file, so that a caller can go on from there after a failure. */
  readonly onWritten?: (count: number) => void;
}

async function bytesAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  return (await file.read(Buffer.alloc(length), 0, length, position)).buffer;
}

/** Another process may leave a line cut off between the look at the file's end and the write. That spoils the first line. */
async function mendFirstLine(file: FileHandle, sizeBefore: number, written: Buffer): Promise<void> {
  const added = (await file.stat()).size - sizeBefore;
  if (added <= written.length) return;
  const tail = await bytesAt(file, sizeBefore, added);
  const start = tail.indexOf(written);
  const firstLine = written.subarray(0, written.indexOf(LINE_FEED) + 1);
  if (start > 0 && tail[start - 1] !== LINE_FEED && firstLine.length > 1) await append(file, firstLine);
}

/** One write, where `appendFile` would make several, between which another process could append. */
async function append(file: FileHandle, lines: Buffer): Promise<{ written: number; size: number }> {
  const { size } = await file.stat();
  const isClosed = size === 0 || (await bytesAt(file, size - 1, 1))[0] === LINE_FEED;
  const bytes = isClosed ? lines : Buffer.concat([Buffer.of(LINE_FEED), lines]);
  const { bytesWritten } = await file.write(bytes);
  // The other lines are stored, so a failure here must not have them written again.
  await mendFirstLine(file, size, bytes.subarray(0, bytesWritten)).catch(() => {});
  return { written: Math.max(0, bytesWritten - (bytes.length - lines.length)), size: size + bytesWritten };
}

/**
 * Appends whole lines, and gives the file's size. A line that was cut off is closed first, so that it spoils no other.
 * @internal
 */
export async function appendLines(
  path: string,
  lines: string,
  { mode, sync = false, onWritten }: AppendOptions,
): Promise<number> {
  const file = await open(path, 'a+', mode);
  try {
    let size: number | undefined;
    const write = async (bytes: Buffer): Promise<number> => {
      const appended = await append(file, bytes);
      size = appended.size;
      return appended.written;
    };
    await writeLines(lines, write, onWritten);
    if (sync) await file.sync();
    return size ?? (await file.stat()).size;
  } finally {
    await file.close();
  }
}
