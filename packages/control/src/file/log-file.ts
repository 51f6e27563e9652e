import { appendFileSync, existsSync, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { ifMissing, jsonInSlices } from '@headgate/core/internal';
import { type LogEntry, readEntry } from '../store/log-entry.ts';
import type { StoredEntries } from '../store/types.ts';
import { modeLike, ownLike } from './ownership.ts';

/** Other work gets its turn between chunks. */
const CHUNK_BYTES = 128 * 1024;
const RECENT_IDS = 200;
const LINE_FEED = 0x0a;

/** A new log takes the mode and owner of `model`. Nothing is appended if `isWanted` says no at the last moment. */
export async function appendEntry(
  path: string,
  entry: LogEntry,
  model: Stats | undefined,
  isWanted: () => boolean,
): Promise<void> {
  const isNew = !existsSync(path);
  const file = await open(path, 'a+', modeLike(model));
  try {
    if (isNew) ownLike(model, path);
    const { size } = await file.stat();
    // A line that a crash cut off is closed first, so that it spoils no other.
    const isClosed = size === 0 || (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] === LINE_FEED;
    const line = Buffer.from(`${isClosed ? '' : '\n'}${await jsonInSlices(entry, 2)}\n`);
    // Synchronous, so that a writer which is paused and ousted does not log its entry late, after newer ones.
    if (isWanted()) appendFileSync(file.fd, line);
    await file.sync();
  } finally {
    await file.close();
  }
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
  const file = await open(path).catch(ifMissing);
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

/** The entries that are not in the file yet, and then the file's. One that two writers have both logged comes once. */
async function* allEntries(
  path: string,
  unlogged: () => Promise<LogEntry[]>,
  from?: string,
): AsyncGenerator<LogEntry> {
  const waiting = await unlogged();
  const recent = new Set<string>();
  for (const entries of [waiting, readEntries(path, waiting.length > 0 ? undefined : from)]) {
    for await (const entry of entries) {
      if (recent.has(entry.id)) continue;
      if (recent.add(entry.id).size > RECENT_IDS) recent.delete(recent.values().next().value as string);
      yield entry;
    }
  }
}

/** Reads from the end, so that the latest entries cost the same however long the log is. */
export function entriesIn(path: string, unlogged: () => Promise<LogEntry[]> = async () => []): StoredEntries {
  return {
    [Symbol.asyncIterator]: () => allEntries(path, unlogged),
    skipTo: (id) => allEntries(path, unlogged, id),
  };
}
