import { type FileHandle, open } from 'node:fs/promises';
import { appendLines, getOwn } from '@headgate/core/internal';
import { type LogEntry, readEntry } from '../store/log-entry.ts';
import type { StoredEntries } from '../store/types.ts';

/** Other work gets its turn between chunks. */
const CHUNK_BYTES = 128 * 1024;
const LINE_FEED = 0x0a;

export async function appendEntry(path: string, entry: LogEntry, mode: number | undefined): Promise<void> {
  await appendLines(path, `${JSON.stringify(entry)}\n`, { mode, sync: true });
}

/** The file from its end, in runs of whole lines. */
async function* runsOfLines(file: FileHandle): AsyncIterable<Buffer> {
  let partial: Buffer[] = [];
  for (let end = (await file.stat()).size; end > 0; end -= CHUNK_BYTES) {
    const start = Math.max(0, end - CHUNK_BYTES);
    const { buffer } = await file.read(Buffer.alloc(end - start), 0, end - start, start);
    const cut = start === 0 ? 0 : buffer.indexOf(LINE_FEED);
    if (cut === -1) partial.unshift(buffer);
    else {
      const run = Buffer.concat([buffer.subarray(cut), ...partial]);
      partial = [buffer.subarray(0, cut)];
      yield run;
    }
  }
}

/** With `from`, parses nothing until the text holds that id. */
async function* readEntries(path: string, from?: string): AsyncGenerator<LogEntry> {
  const file = await open(path).catch((error: unknown) =>
    getOwn(error, 'code') === 'ENOENT' ? undefined : Promise.reject(error),
  );
  if (file === undefined) return;
  try {
    let awaited = from && JSON.stringify(from);
    for await (const run of runsOfLines(file)) {
      if (awaited && !run.includes(awaited)) continue;
      awaited = undefined;
      for (const line of new TextDecoder().decode(run).split('\n').reverse()) {
        const entry = line === '' ? undefined : readEntry(line);
        if (entry) yield entry;
      }
    }
  } finally {
    await file.close();
  }
}

/** Reads from the end, so that the latest entries cost the same however long the log is. */
export function entriesIn(path: string): StoredEntries {
  return { [Symbol.asyncIterator]: () => readEntries(path), skipTo: (id) => readEntries(path, id) };
}
