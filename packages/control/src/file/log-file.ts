import { open } from 'node:fs/promises';
import { getOwn } from '@headgate/core/document';
import { type LogEntry, readEntry } from '../store/log-entry.ts';

const CHUNK_BYTES = 256 * 1024;
const LINE_FEED = 0x0a;

/** Adds a line. One that a crash cut off is closed first, so that it spoils no other. */
export async function appendEntry(path: string, entry: LogEntry, mode: number | undefined): Promise<void> {
  const file = await open(path, 'a+', mode);
  try {
    const { size } = await file.stat();
    const isClosed = size === 0 || (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] === LINE_FEED;
    await file.appendFile(`${isClosed ? '' : '\n'}${JSON.stringify(entry)}\n`);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Reads from the end, so that the latest entries cost the same however long the log is. */
export async function* entriesIn(path: string): AsyncIterable<LogEntry> {
  const file = await open(path).catch((error: unknown) =>
    getOwn(error, 'code') === 'ENOENT' ? undefined : Promise.reject(error),
  );
  if (file === undefined) return;
  try {
    let partial: Buffer[] = [];
    for (let end = (await file.stat()).size; end > 0; end -= CHUNK_BYTES) {
      const start = Math.max(0, end - CHUNK_BYTES);
      const { buffer } = await file.read(Buffer.alloc(end - start), 0, end - start, start);
      const cut = start === 0 ? 0 : buffer.indexOf(LINE_FEED);
      if (cut === -1) partial.unshift(buffer);
      else {
        const lines = new TextDecoder().decode(Buffer.concat([buffer.subarray(cut), ...partial])).split('\n');
        partial = [buffer.subarray(0, cut)];
        yield* lines.reverse().flatMap((line) => readEntry(line) ?? []);
      }
    }
  } finally {
    await file.close();
  }
}
