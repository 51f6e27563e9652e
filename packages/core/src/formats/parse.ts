import { type HeadgateError, type Path, unreadable } from '../base/errors.ts';
import { heapGuard } from '../base/heap.ts';
import { MAX_BYTES } from '../base/json.ts';
import { locator } from './locator.ts';
import type { Origin } from './origin.ts';
import { type Format, type Reader, readerOf } from './readers.ts';
import { offsetOf, TextError, type TreeNode } from './tree.ts';
import { maxValuesIn, toValue } from './values.ts';

/** @internal */
export interface Parsed {
  readonly data: unknown;
  readonly origin: Origin;
}

const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['json', 'json'],
  ['jsonc', 'json'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
]);

/**
 * The format that a file's extension names.
 * @internal
 */
export function formatOf(file: string): Format | undefined {
  return FORMATS.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '');
}

export function tooLarge(file: string): HeadgateError {
  return unreadable('too_large', `is larger than ${MAX_BYTES / 2 ** 20} MiB`, { file });
}

/**
 * UTF-8 or UTF-16, with or without a byte-order mark, as text whose lines end in LF.
 * @internal
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined);
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  let text: string | undefined;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Reported below, with the line.
  }
  if (text !== undefined && !text.includes('\0'))
    return text.replace(/^\uFEFF+/, '').replace(/\r+\n?/g, '\n');
  const lenient = new TextDecoder(encoding).decode(bytes);
  const location = locator(lenient, file)(lenient.indexOf(text === undefined ? '\uFFFD' : '\0'));
  throw unreadable('encoding', 'is not UTF-8 or UTF-16 text; save it as UTF-8', location);
}

/** Only problems need the tree, and it is large, so it is read again for the first of them. */
function finderIn(text: string, read: Reader, file: string, base: Path): Origin['locate'] {
  const at = locator(text, file);
  let tree: TreeNode | undefined;
  return (path) => {
    tree ??= read(text, heapGuard({ file })) as TreeNode;
    return at(offsetOf(tree, path.slice(base.length)));
  };
}

/** `parseText`, with a parser that has loaded. */
export function parseWith(
  read: Reader,
  text: string,
  file: string,
  base: Path = [],
  reserve = heapGuard({ file }),
): Parsed {
  const at = locator(text, file);
  try {
    const root = read(text, reserve);
    if (root === undefined) throw new TextError('is empty', 0, 'empty');
    const { value, flaws } = toValue(root, base, maxValuesIn(text), reserve);
    const problems = flaws.map(({ offset, ...flaw }) => ({ ...at(offset), ...flaw }));
    return { data: value, origin: { problems, locate: finderIn(text, read, file, base) } };
  } catch (error) {
    throw error instanceof TextError ? unreadable(error.code, error.message, at(error.offset)) : error;
  }
}

/**
 * Parses a text at one go, or with `base` the part of a flag document at that path. Throws if the text is empty or
 * cannot be read; lesser faults are in `origin.problems`.
 * @internal
 */
export async function parseText(
  text: string,
  format: Format,
  file: string,
  base: Path = [],
): Promise<Parsed> {
  return parseWith(await readerOf(format), text, file, base);
}
