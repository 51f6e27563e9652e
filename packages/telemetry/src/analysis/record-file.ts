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

/** DuckDB takes the line after one that was cut off here for the missing value, and so loses it. */
const CUT_BEFORE_VALUE = ':\n';

async function hasCutBeforeValue(path: string): Promise<boolean> {
  let last = '';
  for await (const chunk of createReadStream(path, 'latin1')) {
    if (`${last}${chunk}`.includes(CUT_BEFORE_VALUE)) return true;
    last = (chunk as string).slice(-1);
  }
  return false;
}

/** Gives each such line a value. It stays unclosed, so it is still no record. */
async function* withCutsEnded(path: string): AsyncIterable<string> {
  let last = '';
  for await (const chunk of createReadStream(path, 'utf8')) {
    yield `${last}${chunk}`.replaceAll(CUT_BEFORE_VALUE, ':0\n').slice(last.length);
    last = (chunk as string).slice(-1);
  }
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

/** Tells Parquet from text whatever the file is called, and copies text that DuckDB would misread into `scratch`. */
export async function prepare(original: string, scratch: string): Promise<Prepared> {
  const { head } = await edgesOf(original);
  const [, encoding] = ENCODINGS.find(([mark]) => mark.test(head)) ?? [];
  const path = encoding ? join(scratch, 'decoded.jsonl') : original;
  if (encoding) await writeFile(path, decoded(original, encoding));
  const isParquet = head === 'PAR1';
  const isText = !isParquet && !head.startsWith('\x1f\x8b');
  const isOpenEnded = isText && !/[}\n]/.test((await edgesOf(path)).last);
  if (!isText || !(await hasCutBeforeValue(path))) return { path, isParquet, isOpenEnded };
  const mended = join(scratch, 'mended.jsonl');
  await writeFile(mended, withCutsEnded(path));
  return { path: mended, isParquet, isOpenEnded };
}
