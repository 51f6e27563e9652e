// The one shape that the JSON, YAML and TOML readers produce, so that every check is written once.
import type { Path } from '../base/errors.ts';
import { MAX_DEPTH } from '../base/json.ts';

export interface MapNode {
  readonly kind: 'map';
  readonly offset: number;
  readonly entries: { readonly key: string; readonly offset: number; readonly node: TreeNode }[];
}

export interface ListNode {
  readonly kind: 'list';
  readonly offset: number;
  readonly items: TreeNode[];
}

export interface ScalarNode {
  readonly kind: 'scalar';
  readonly offset: number;
  readonly value: string | number | boolean | null;
  /** A number as it was typed. */
  readonly typed?: string;
}

export type TreeNode = MapNode | ListNode | ScalarNode;

/** Text that cannot be read at all. */
export class TextError extends Error {
  readonly code: string;
  readonly offset: number;

  constructor(message: string, offset: number, code = 'syntax') {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

export function tooDeep(offset: number): TextError {
  return new TextError(`is nested more than ${MAX_DEPTH} levels deep`, offset, 'too_deep');
}

const indexes = new WeakMap<MapNode, Map<string, MapNode['entries'][number]>>();

/** Where a path was written, or else the longest part of it that was. */
export function offsetOf(root: TreeNode, path: Path): number {
  let node = root;
  let { offset } = root;
  for (const step of path) {
    let next: { offset: number; node: TreeNode } | undefined;
    if (node.kind === 'map') {
      if (!indexes.has(node)) indexes.set(node, new Map(node.entries.map((entry) => [entry.key, entry])));
      next = indexes.get(node)?.get(String(step));
    } else if (node.kind === 'list') {
      const item = node.items[Number(step)];
      next = item && { offset: item.offset, node: item };
    }
    if (next === undefined) break;
    ({ offset, node } = next);
  }
  return offset;
}
