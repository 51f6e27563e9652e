import { isRecord } from '@headgate/core/internal';
import {
  CST,
  type Document,
  isAlias,
  isCollection,
  isPair,
  isScalar,
  Lexer,
  type ParsedNode,
  parseAllDocuments,
  visit,
  type Node as YamlNode,
} from 'yaml';
import {
  editBrackets,
  holdsOnlyComments,
  inline,
  MAX_INLINE_LENGTH,
  type Member,
  type Node,
  planFor,
  type Syntax,
} from './brackets.ts';
import { indentAt, insertion, type Key, lineEnd, lineStart, type Splice, withoutLines } from './splices.ts';

const isPlain = (text: string): boolean =>
  /^[a-z][\w.@/-]*( [\w.@/-]+)*$/i.test(text) && !/^(true|false|null|yes|no|on|off)$/i.test(text);
const scalar = (value: unknown): string =>
  typeof value === 'string' && isPlain(value) ? value : JSON.stringify(value);
const SYNTAX: Syntax = { key: (name) => `${name === '<<' ? name : scalar(name)}: `, scalar };

interface BlockNode extends Node {
  readonly isBlock?: boolean;
}

const needsLines = (value: unknown): boolean =>
  typeof value === 'object' && inline(value, SYNTAX).length > MAX_INLINE_LENGTH;

/** One `key: value` or `- item`, whose later lines have this indent. */
function member(key: Key, value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (typeof key === 'number') return `- ${needsLines(value) ? block(value, inner) : inline(value, SYNTAX)}`;
  return (
    SYNTAX.key(key).trimEnd() +
    (spreads(key, value, indent) ? `\n${inner}${block(value, inner)}` : ` ${inline(value, SYNTAX)}`)
  );
}

/** Sections always have a line for each flag or segment, so that later edits and diffs are by line. */
const spreads = (key: Key, value: unknown, indent: string): boolean =>
  needsLines(value) ||
  (indent === '' && /^(flags|segments)$/.test(String(key)) && Object.keys(value ?? {}).length > 0);

function block(value: unknown, indent: string): string {
  const members: [Key, unknown][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value as object);
  return members.map(([key, item]) => member(key, item, indent)).join(`\n${indent}`);
}

function nodeOf(text: string, node: ParsedNode | null, fallback: number): BlockNode {
  const [start, end] = node?.range ?? [fallback, fallback];
  if (!isCollection(node)) return { start, end: start + text.slice(start, end).trimEnd().length };
  const dashes =
    node.srcToken?.type === 'block-seq'
      ? node.srcToken.items.flatMap((item) => item.start.filter(({ type }) => type === 'seq-item-ind'))
      : [];
  const members = node.items.map((item, index): Member => {
    if (!isPair(item)) {
      const inner = nodeOf(text, item as ParsedNode, start);
      return { key: index, start: dashes[index]?.offset ?? inner.start, end: inner.end, node: inner };
    }
    const name = item.key as ParsedNode;
    const inner = nodeOf(text, item.value as ParsedNode | null, name.range[1]);
    return { key: isScalar(name) ? name.source : '', start: name.range[0], end: inner.end, node: inner };
  });
  return node.flow
    ? { start, end, members }
    : { start, end: members.at(-1)?.end ?? end, members, isBlock: true };
}

const columnOf = (text: string, at: number): string => ' '.repeat(at - lineStart(text, at));

/** The comments in a piece of YAML. Text in a block scalar may look like one, but follows a marker. */
const commentsIn = (source: string): string[] =>
  [...new Lexer().lex(source)].filter(
    (token, at, all) => token.startsWith('#') && all[at - 1] !== CST.SCALAR,
  );

function replaceMember(text: string, { key, start, end, node }: Member, wanted: unknown): Splice[] {
  const indent = columnOf(text, start);
  const written = member(key, wanted, indent);
  const newline = written.indexOf('\n');
  const isOneLine = lineEnd(text, start) >= end;
  if (!isOneLine) {
    // Comments among the lines of one value move above its key. Those of members that go, go with them.
    const comments = node.members ? [] : commentsIn(text.slice(start, end));
    return [{ start, end, text: [...comments, written].join(`\n${indent}`) }];
  }
  // A comment after the value stays on the line of its key.
  if (newline !== -1)
    return [
      { start, end, text: written.slice(0, newline) },
      insertion(lineEnd(text, end), written.slice(newline)),
    ];
  const hasTag = /\s!\S*\s/.test(text.slice(start, node.start));
  return node.start < node.end && !hasTag
    ? [{ ...node, text: inline(wanted, SYNTAX) }]
    : [{ start, end, text: text[end] === '#' ? `${written} ` : written }];
}

/** Undefined if the node cannot be edited, and must be replaced. */
function editNode(text: string, node: BlockNode, current: unknown, wanted: unknown): Splice[] | undefined {
  const plan = planFor(node, current, wanted);
  if (holdsOnlyComments(text, node)) return editBrackets(text, node, current, wanted, SYNTAX);
  if (!plan) return undefined;
  if (!node.isBlock) return editBrackets(text, node, current, wanted, SYNTAX);
  const members = node.members as readonly Member[];
  const removed = members.filter(({ key }) => plan.removed.has(key));
  // The first key of a list item shares its line with the dash.
  if (removed.some(({ start }) => indentAt(text, start) === undefined)) return undefined;
  const last = members.findLast(({ key }) => !plan.removed.has(key)) as Member;
  const indent = columnOf(text, last.start);
  return [
    ...plan.changed.flatMap(([key, before, after]) => {
      const each = plan.byKey.get(key) as Member;
      return editNode(text, each.node, before, after) ?? replaceMember(text, each, after);
    }),
    ...removed.map((each) => withoutLines(text, each)),
    ...plan.added.map(([key, value]) => {
      const mayLead = key === plan.leading && !plan.removed.has(members[0]?.key ?? key);
      const previous = typeof key === 'number' ? members[key - 1] : mayLead ? undefined : last;
      return previous
        ? insertion(lineEnd(text, previous.end) + 1, `${indent}${member(key, value, indent)}\n`)
        : insertion(members[0]?.start ?? 0, `${member(key, value, indent)}\n${indent}`);
    }),
  ];
}

/** Writes out each alias whose anchor the splices would change, so that its own value stays as it is. */
function detachAliases(text: string, document: Document, splices: readonly Splice[]): Splice[] {
  const anchors = new Map<string, YamlNode>();
  const detached: Splice[] = [];
  const touches = ({ start, end, members = [] }: Node): boolean => {
    const indent = columnOf(text, members[0]?.start ?? start);
    const extendsIt = (each: Splice): boolean =>
      each.start === lineEnd(text, end) + 1 && each.text.startsWith(indent);
    return splices.some((each) => (each.start <= lineEnd(text, end) && each.end >= start) || extendsIt(each));
  };
  visit(document, {
    Node(_key, node) {
      if (!isAlias(node)) return void (node.anchor && anchors.set(node.anchor, node));
      const anchored = anchors.get(node.source) as ParsedNode;
      if (touches(nodeOf(text, anchored, 0)))
        detached.push({
          ...nodeOf(text, node as ParsedNode, 0),
          text: inline(anchored.toJS(document), SYNTAX),
        });
    },
  });
  return detached;
}

export function edit(text: string, current: unknown, wanted: unknown): Splice[] {
  const documents = parseAllDocuments(text, {
    schema: 'core',
    uniqueKeys: false,
    merge: false,
    keepSourceTokens: true,
  });
  const document = documents.find(
    ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
  ) as Document.Parsed;
  const root = nodeOf(text, document.contents, 0);
  const splices = editNode(text, root, current, wanted) ?? [{ ...root, text: fresh(wanted).trimEnd() }];
  const detached = detachAliases(text, document, splices);
  return detached.length > 0 ? detached : splices;
}

export const fresh = (value: unknown): string =>
  `${isRecord(value) && Object.keys(value).length > 0 ? block(value, '') : inline(value, SYNTAX)}\n`;
