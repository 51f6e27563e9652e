import { createReadStream } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

export interface RecordFile {
  readonly path: string;
  readonly shown: string;
}

interface Prepared {
  /** A file that DuckDB can read. */
  readonly path: string;
  readonly isParquet: boolean;
  /** It is text, and ends in the middle of a line. */
  readonly isOpenEnded: boolean;
}

/** By a file's first bytes. A shell on Windows saves redirected output in these. */
const ENCODINGS = [
  [/^\xef\xbb\xbf/, 'utf-8'],
  [/^(\xff\xfe|\{\0)/, 'utf-16le'],
  [/^(\xfe\xff|\0\{)/, 'utf-16be'],
] as const;

async function* decoded(path: string, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of createReadStream(path)) yield decoder.decode(chunk as Buffer, { stream: true });
}

async function edgesOf(path: string): Promise<{ head: string; last: string }> {
  const file = await open(path);
  try {
    const bytesAt = async (position: number, length: number): Promise<string> =>
      (await file.read(Buffer.alloc(length), 0, length, Math.max(0, position))).buffer.toString('latin1');
    return { head: await bytesAt(0, 4), last: await bytesAt((await file.stat()).size - 1, 1) };
  } finally {
    await file.close();
  }
}

/** Tells Parquet from text whatever the file is called, and copies text that is not plain UTF-8 into `scratch`. */
export async function prepare(original: string, scratch: string): Promise<Prepared> {
  const { head } = await edgesOf(original);
  const [, encoding] = ENCODINGS.find(([mark]) => mark.test(head)) ?? [];
  const path = encoding ? join(scratch, 'decoded.jsonl') : original;
  if (encoding) await writeFile(path, decoded(original, encoding));
  const isParquet = head === 'PAR1';
  return {
    path,
    isParquet,
    isOpenEnded: !isParquet && !head.startsWith('\x1f\x8b') && !/[}\n]/.test((await edgesOf(path)).last),
  };
}
