import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH } from '../base/json.ts';
import { type ListNode, type MapNode, TextError, type TreeNode, tooDeep } from './tree.ts';

/** Reads JSON, with comments and trailing commas. */
export function readJson(text: string): TreeNode | undefined {
  let root: TreeNode | undefined;
  let property = { key: '', offset: 0 };
  const open: (MapNode | ListNode)[] = [];
  const add = (node: TreeNode): void => {
    const parent = open.at(-1);
    if (parent === undefined) root = node;
    else if (parent.kind === 'list') parent.items.push(node);
    else parent.entries.push({ ...property, node });
    if (node.kind !== 'scalar' && open.push(node) > MAX_DEPTH) throw tooDeep(node.offset);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => add({ kind: 'map', offset, entries: [] }),
      onArrayBegin: (offset) => add({ kind: 'list', offset, items: [] }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(key, offset) {
        property = { key, offset };
      },
      onLiteralValue(value: string | number | boolean | null, offset, length) {
        add({
          kind: 'scalar',
          offset,
          value,
          typed: typeof value === 'number' ? text.slice(offset, offset + length) : undefined,
        });
      },
      onError(code, offset) {
        const words = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        throw new TextError(`is not valid JSON: ${words}`, offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
