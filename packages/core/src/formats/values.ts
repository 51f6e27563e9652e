import type { Path } from '../base/errors.ts';
import { getOwn, isRecord, type JsonValue, MAX_DEPTH, setOwn, show } from '../base/json.ts';
import { ambiguityOf } from './numbers.ts';
import { mergeCopies } from './spellings.ts';
import { offsetOf, TextError, type TreeNode, tooDeep } from './tree.ts';

/** A problem that leaves the rest of a text readable. */
export interface Flaw {
  readonly code: string;
  readonly path: Path;
  readonly message: string;
  readonly offset: number;
}

export interface Converted {
  readonly value: JsonValue;
  readonly flaws: readonly Flaw[];
  /** How many values it holds, with its aliases written out. */
  readonly count: number;
}

/** YAML aliases may add this many values to those that the text spells out. */
const MAX_ALIASED_VALUES = 1_000_000;
const BYTES_A_VALUE = 50;

export const maxValuesIn = (text: string): number => text.length + MAX_ALIASED_VALUES;

export const tooManyValues = (offset: number): TextError =>
  new TextError('expands to too many values through its aliases', offset, 'too_large');

export function writtenTwice(path: Path, offset: number): Flaw {
  return { code: 'duplicate', path, message: `the key ${show(path.at(-1))} appears twice`, offset };
}

/** Adds a key, or merges it with its first copy. Returns that copy, if there is one. */
export function addKey(
  object: Record<string, JsonValue>,
  key: string,
  value: JsonValue,
): JsonValue | undefined {
  const first = getOwn(object, key) as JsonValue | undefined;
  setOwn(object, key, first === undefined ? value : mergeCopies(first, value));
  return first;
}

/** The frozen value of a tree that stands at `base` in its document. */
export function toValue(
  root: TreeNode,
  base: Path,
  maxValues: number,
  reserve: (bytes: number) => void,
): Converted {
  let count = 0;
  const flaws: Flaw[] = [];
  const path = [...base];
  const child = (step: string | number, node: TreeNode): JsonValue => {
    path.push(step);
    const value = convert(node);
    path.pop();
    return value;
  };
  const convert = (node: TreeNode): JsonValue => {
    if (++count > maxValues) throw tooManyValues(node.offset);
    reserve(BYTES_A_VALUE);
    if (node.kind === 'scalar') {
      const message = node.typed && ambiguityOf(node.value as number, node.typed, path);
      if (!message) return node.value;
      flaws.push({ code: 'ambiguous_number', path: [...path], message, offset: node.offset });
      return Number.isSafeInteger(Math.trunc(node.value as number)) ? node.value : (node.typed as string);
    }
    if (path.length >= MAX_DEPTH) throw tooDeep(node.offset);
    if (node.kind === 'list') return Object.freeze(node.items.map((item, index) => child(index, item)));
    const object: Record<string, JsonValue> = {};
    for (const { key, offset, node: item } of node.entries) {
      const value = child(key, item);
      const first = addKey(object, key, value);
      if (first === undefined) continue;
      flaws.push(writtenTwice([...path, key], offset));
      // Where a whole section is written twice, so is whatever stands in both.
      for (const name of path.length === 0 && isRecord(value) ? Object.keys(value) : []) {
        if (getOwn(first, name) !== undefined) flaws.push(writtenTwice([key, name], offsetOf(item, [name])));
      }
    }
    return Object.freeze(object);
  };
  return { value: convert(root), flaws, count };
}
