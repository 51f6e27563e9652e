import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { MAX_DEPTH } from '../base/json.ts';
import { type ListNode, type MapNode, TextError, type TreeNode, tooDeep } from './tree.ts';

/** TOML reopens tables by name; this finds them without a search. */
type Tables = Map<TreeNode, Map<string | number, MapNode | ListNode>>;

/** The table at a path, made as needed. A number in the path is a place in an array of tables. */
function tableAt(from: MapNode, path: readonly (string | number)[], offset: number, tables: Tables): MapNode {
  if (path.length > MAX_DEPTH) throw tooDeep(offset);
  let parent: MapNode | ListNode = from;
  for (const [index, step] of path.entries()) {
    const children: Map<string | number, MapNode | ListNode> = tables.get(parent) ?? new Map();
    tables.set(parent, children);
    let node: MapNode | ListNode | undefined = children.get(step);
    if (node === undefined) {
      node =
        typeof path[index + 1] === 'number'
          ? { kind: 'list', offset, items: [] }
          : { kind: 'map', offset, entries: [] };
      children.set(step, node);
      if (parent.kind === 'list') parent.items.push(node);
      else parent.entries.push({ key: String(step), offset, node });
    }
    parent = node;
  }
  return parent as MapNode;
}

function fill(
  table: MapNode,
  body: readonly (AST.TOMLKeyValue | AST.TOMLTable)[],
  tables: Tables,
  depth: number,
): MapNode {
  for (const item of body) {
    const [offset] = item.range;
    if (item.type === 'TOMLTable') {
      fill(tableAt(table, item.resolvedKey, offset, tables), item.body, tables, depth);
      continue;
    }
    const path = item.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
    const key = path.pop() as string;
    tableAt(table, path, offset, tables).entries.push({
      key,
      offset,
      node: convert(item.value, tables, depth + 1),
    });
  }
  return table;
}

function convert(node: AST.TOMLContentNode, tables: Tables, depth: number): TreeNode {
  const [offset] = node.range;
  if (depth > MAX_DEPTH) throw tooDeep(offset);
  if (node.type === 'TOMLInlineTable')
    return fill({ kind: 'map', offset, entries: [] }, node.body, tables, depth);
  if (node.type === 'TOMLArray')
    return { kind: 'list', offset, items: node.elements.map((each) => convert(each, tables, depth + 1)) };
  if ('datetime' in node) return { kind: 'scalar', offset, value: node.datetime };
  return { kind: 'scalar', offset, value: node.value, typed: 'number' in node ? node.number : undefined };
}

/** Reads TOML. Dates stay text, as in the other formats. */
export function readToml(text: string): TreeNode | undefined {
  try {
    const [{ body }] = parseTOML(text, { tomlVersion: '1.1' }).body;
    return body.length === 0 ? undefined : fill({ kind: 'map', offset: 0, entries: [] }, body, new Map(), 0);
  } catch (error) {
    if (error instanceof ParseError) throw new TextError(`is not valid TOML: ${error.message}`, error.index);
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
}
