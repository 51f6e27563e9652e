import { open } from 'node:fs/promises';

const LINE_FEED = 0x0a;

/**
 * Appends whole lines, and gives the file's size. A line that a crash cut off is closed first, so that it spoils no other.
 * @internal
 */
export async function appendLines(
  path: string,
  lines: string,
  { mode, sync = false }: { mode?: number | undefined; sync?: boolean },
): Promise<number> {
  const file = await open(path, 'a+', mode);
  try {
    const { size } = await file.stat();
    const isClosed = size === 0 || (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] === LINE_FEED;
    const bytes = Buffer.from(isClosed ? lines : `\n${lines}`);
    // One write, where `appendFile` would make several, between which another process could append.
    for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done)).bytesWritten;
    if (sync) await file.sync();
    return size + bytes.length;
  } finally {
    await file.close();
  }
}
