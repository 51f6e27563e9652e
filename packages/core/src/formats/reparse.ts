// Parsing a large file takes seconds, during which no request is served. Most edits are to one flag.
import { getOwn, sameJson, setOwn } from '../base/json.ts';
import { type Format, originOf, type Parsed, parseText } from './parse.ts';

/** A text that has been parsed. */
export interface Known extends Parsed {
  readonly text: string;
}

const BLOCK = 4096;

/** How many characters two texts share at their start (`direction` 1) or end (-1), up to `limit`. */
function shared(a: string, b: string, direction: 1 | -1, limit: number): number {
  const part = (text: string, from: number, size: number): string =>
    direction === 1
      ? text.slice(from, from + size)
      : text.slice(text.length - from - size, text.length - from);
  let length = 0;
  for (const size of [BLOCK, 1])
    while (length + size <= limit && part(a, length, size) === part(b, length, size)) length += size;
  return length;
}

/** An anchor or a merge lets one flag depend on the text of another. */
const isLinked = (text: string): boolean =>
  text.includes('<<') || (text.includes('&') && /(?<![\w/=])&\S/.test(text));

/**
 * Parses only the flag that was edited, in a copy of the text that lacks all others but the last. That one shows
 * that the edit ends where it should. Undefined, unless the result is sure to be that of parsing the whole.
 */
export async function reparse(
  known: Known,
  text: string,
  format: Format,
  file: string,
): Promise<Known | undefined> {
  const { layout, text: old } = known;
  if (layout === undefined || (format === 'yaml' && (isLinked(old) || isLinked(text)))) return undefined;
  const { keys, offsets } = layout;
  const limit = Math.min(old.length, text.length);
  const start = shared(old, text, 1, limit);
  const end = old.length - shared(old, text, -1, limit - start);
  const index = offsets.findLastIndex((offset) => offset < start);
  const [first, own, next, last] = [offsets[0], offsets[index], offsets[index + 1], offsets.at(-1)];
  const key = keys[index];
  if (key === undefined || end > (next ?? end)) return undefined;

  const growth = text.length - old.length;
  const edited = next === undefined ? text.slice(own) : text.slice(own, next + growth) + old.slice(last);
  const part = await parseText(old.slice(0, first) + edited, format, file).catch(() => undefined);
  const others = (data: unknown): object => ({ ...(data as object), flags: undefined });
  const expected = {
    keys: next === undefined ? [key] : [key, keys.at(-1)],
    offsets: next === undefined ? [first] : [first, (first as number) + next + growth - (own as number)],
  };
  if (!part || !sameJson(part.layout, expected) || !sameJson(others(part.data), others(known.data)))
    return undefined;

  const flags = { ...(getOwn(known.data, 'flags') as Record<string, unknown>) };
  setOwn(flags, key, getOwn(getOwn(part.data, 'flags'), key));
  return {
    text,
    data: { ...(known.data as object), flags },
    origin: await originOf(text, format, file),
    layout: { keys, offsets: offsets.map((offset, at) => (at > index ? offset + growth : offset)) },
    only: [key],
  };
}
