import { open } from 'node:fs/promises';
import { appendLines, getOwn } from '@headgate/core/internal';
import { type LogEntry, readEntry } from '../store/log-entry.ts';

const CHUNK_BYTES = 256 * 1024;
const LINE_FEED = 0x0a;

export async function appendEntry(path: string, entry: LogEntry, mode: number | undefined): Promise<void> {
  await appendLines(path, `${JSON.stringify(entry)}\n`, { mode, sync: true });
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
