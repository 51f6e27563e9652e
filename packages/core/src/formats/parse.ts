import { type HeadgateError, type Location, type Path, type Problem, unreadable } from '../base/errors.ts';
import { getOwn, isRecord, type JsonValue, MAX_BYTES, MAX_DEPTH, setOwn, show } from '../base/json.ts';
import { lateImport } from '../base/late.ts';
import { ambiguityOf } from './numbers.ts';
import type { Origin } from './origin.ts';
import { mergeCopies } from './spellings.ts';
import { offsetOf, TextError, type TreeNode, tooDeep } from './tree.ts';

/** @internal */
export type Format = 'json' | 'yaml' | 'toml';

/** @internal */
export interface Parsed {
  readonly data: unknown;
  readonly origin: Origin;
  /** Where each flag begins, in a text with no problems and with its flags one after another. */
  readonly layout?: { readonly keys: readonly string[]; readonly offsets: readonly number[] } | undefined;
  /** From `FlagFiles`: only these flags differ from its previous read, and the text has no problems. */
  readonly only?: readonly string[] | undefined;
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

// Each parser loads when a text first needs it.
const READERS: Record<Format, () => Promise<(text: string) => TreeNode | undefined>> = {
  json: lateImport(async () => (await import('./json-reader.ts')).readJson),
  yaml: lateImport(async () => (await import('./yaml-reader.ts')).readYaml),
  toml: lateImport(async () => (await import('./toml-reader.ts')).readToml),
};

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

function locator(text: string, file: string): (offset: number) => Location {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
}

/** YAML aliases may add this many values to those that the text spells out. */
const MAX_ALIASED_VALUES = 1_000_000;

function toValue(
  root: TreeNode,
  base: Path,
  textLength: number,
  report: (code: string, path: Path, message: string, offset: number) => void,
): JsonValue {
  let budget = textLength + MAX_ALIASED_VALUES;
  const path = [...base];
  const child = (step: string | number, node: TreeNode): JsonValue => {
    path.push(step);
    const value = convert(node);
    path.pop();
    return value;
  };
  const convert = (node: TreeNode): JsonValue => {
    if (--budget < 0)
      throw new TextError('expands to too many values through its aliases', node.offset, 'too_large');
    if (node.kind === 'scalar') {
      const ambiguity = node.typed && ambiguityOf(node.value as number, node.typed, path);
      if (!ambiguity) return node.value;
      report('ambiguous_number', [...path], ambiguity, node.offset);
      return Number.isSafeInteger(Math.trunc(node.value as number)) ? node.value : (node.typed as string);
    }
    if (path.length >= MAX_DEPTH) throw tooDeep(node.offset);
    if (node.kind === 'list') return Object.freeze(node.items.map((item, index) => child(index, item)));
    const object: Record<string, JsonValue> = {};
    for (const { key, offset, node: item } of node.entries) {
      const value = child(key, item);
      const first = getOwn(object, key) as JsonValue | undefined;
      setOwn(object, key, first === undefined ? value : mergeCopies(first, value));
      if (first === undefined) continue;
      report('duplicate', [...path, key], `the key ${show(key)} appears twice`, offset);
      // Where a whole section is written twice, so is whatever stands in both.
      for (const name of path.length === 0 && isRecord(value) ? Object.keys(value) : []) {
        if (getOwn(first, name) === undefined) continue;
        report('duplicate', [key, name], `the key ${show(name)} appears twice`, offsetOf(item, [name]));
      }
    }
    return Object.freeze(object);
  };
  return convert(root);
}

function layoutOf(root: TreeNode): Parsed['layout'] {
  const flags = root.kind === 'map' ? root.entries.find(({ key }) => key === 'flags')?.node : undefined;
  if (flags?.kind !== 'map') return undefined;
  const offsets = flags.entries.map(({ offset }) => offset);
  const isInOrder = offsets.every((offset, index) => offset > (offsets[index - 1] ?? 0));
  return isInOrder ? { keys: flags.entries.map(({ key }) => key), offsets } : undefined;
}

/** Only problems need the tree, and it is large, so it is read again for them and not kept. */
export async function originOf(
  text: string,
  format: Format,
  file: string,
  base: Path = [],
  problems: readonly Problem[] = [],
): Promise<Origin> {
  const read = await READERS[format]();
  const at = locator(text, file);
  let tree: WeakRef<TreeNode> | undefined;
  const locate = (path: Path): Location => {
    const again = tree?.deref() ?? (read(text) as TreeNode);
    tree = new WeakRef(again);
    return at(offsetOf(again, path.slice(base.length)));
  };
  return { locate, problems };
}

/**
 * Parses a flag document, or with `base` the part of one at that path. Throws if the text is empty or
 * cannot be read; lesser faults are in `origin.problems`.
 * @internal
 */
export async function parseText(
  text: string,
  format: Format,
  file: string,
  base: Path = [],
): Promise<Parsed> {
  const read = await READERS[format]();
  const at = locator(text, file);
  const problems: Problem[] = [];
  try {
    const root = read(text);
    if (root === undefined) throw new TextError('is empty', 0, 'empty');
    const data = toValue(root, base, text.length, (code, path, message, offset) =>
      problems.push({ ...at(offset), code, path, message }),
    );
    const layout =
      problems.length === 0 && base.length === 0 && format !== 'toml' ? layoutOf(root) : undefined;
    return { data, origin: await originOf(text, format, file, base, problems), layout };
  } catch (error) {
    throw error instanceof TextError ? unreadable(error.code, error.message, at(error.offset)) : error;
  }
}
