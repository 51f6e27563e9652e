import { isRecord } from './json.ts';
import { inSlices, type Steps } from './steps.ts';

const CHUNK_LENGTH = 64 * 1024;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) &&
  typeof value.toJSON !== 'function' &&
  Object.prototype.toString.call(value) === '[object Object]';

/**
 * Hands the text of `JSON.stringify(value)` to `write` in chunks, without ever building it whole. It can be
 * interrupted between the members of the top `levels` levels.
 */
export function* writeJson(value: unknown, levels: number, write: (chunk: string) => void): Steps<void> {
  let chunk = '';
  /** False, with nothing written, for a value that JSON leaves out. */
  function* add(prefix: string, item: unknown, depth: number): Steps<boolean> {
    if (depth < levels && Array.isArray(item)) {
      chunk += `${prefix}[`;
      for (const [index, each] of item.entries()) {
        const comma = index > 0 ? ',' : '';
        if (!(yield* add(comma, each, depth + 1))) chunk += `${comma}null`;
      }
      chunk += ']';
    } else if (depth < levels && isPlain(item)) {
      chunk += `${prefix}{`;
      let comma = '';
      for (const key of Object.keys(item))
        if (yield* add(`${comma}${JSON.stringify(key)}:`, item[key], depth + 1)) comma = ',';
      chunk += '}';
    } else {
      const text: string | undefined = JSON.stringify(item);
      if (text === undefined) return false;
      chunk += prefix + text;
      if (chunk.length >= CHUNK_LENGTH) {
        write(chunk);
        chunk = '';
      }
      yield;
    }
    return true;
  }
  yield* add('', value, 0);
  write(chunk);
}

/** `JSON.stringify` for a large value, with pauses between the members of its top `levels` levels. */
export async function jsonInSlices(value: unknown, levels: number): Promise<string> {
  const chunks: string[] = [];
  await inSlices(writeJson(value, levels, (chunk) => chunks.push(chunk)));
  return chunks.join('');
}
