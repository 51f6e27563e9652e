import { type Node as JsonNode, parseTree } from 'jsonc-parser';
import { editBrackets, type Node, type Syntax } from './brackets.ts';
import type { Splice } from './splices.ts';

function nodeOf({ type, offset, length, children }: JsonNode): Node {
  const members = children?.map((child, index) => {
    const [name, value] = type === 'object' ? (child.children ?? []) : [];
    return {
      key: (name?.value as string | undefined) ?? index,
      start: child.offset,
      end: child.offset + child.length,
      node: nodeOf(value ?? child),
    };
  });
  return { start: offset, end: offset + length, members };
}

export function edit(text: string, current: unknown, wanted: unknown): Splice[] {
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const syntax: Syntax = {
    key: (name) => `${JSON.stringify(name)}: `,
    scalar: (value) => JSON.stringify(value),
    spread: (value, indent) => JSON.stringify(value, null, step).replaceAll('\n', `\n${indent}`),
  };
  return editBrackets(
    text,
    nodeOf(parseTree(text, [], { allowTrailingComma: true }) as JsonNode),
    current,
    wanted,
    syntax,
    '',
  );
}

export const fresh = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
